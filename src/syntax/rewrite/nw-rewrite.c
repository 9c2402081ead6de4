/* Adding, copying, changing and removing whole declarations. */

#include "syntax/nw-print-private.h"
#include "syntax/rewrite/nw-rewrite-names.h"

static const NwDeclaration *
find_last_up_to (const NwSpec *spec, NwRank rank)
{
  for (guint i = spec->entries->len; i-- > 0;)
    if (nw_kind_get (nw_spec_get_declaration (spec, i)->kind)->rank <= rank)
      return nw_spec_get_declaration (spec, i);

  return NULL;
}

/* The one that comes later. Either may be NULL. */
static const NwDeclaration *
pick_later (const NwDeclaration *a, const NwDeclaration *b)
{
  return a == NULL || (b != NULL && b->span.start > a->span.start) ? b : a;
}

static const NwDeclaration *
find_last_used (const NwSpec *spec, const NwFormula *formula)
{
  const NwDeclaration *last = NULL;

  if (formula == NULL)
    return NULL;
  if (formula->kind == NW_FORMULA_REFERENCE)
    return nw_spec_find (spec, formula->name);

  for (guint i = 0; i < formula->n_children; i++)
    last = pick_later (last, find_last_used (spec, formula->children[i]));

  return last;
}

static void
add_after (NwPatch *patch, const NwDeclaration *anchor, NwDeclarationKind kind, GString *text)
{
  if (!nw_declarations_go_together (anchor->kind, kind))
    g_string_prepend_c (text, '\n');

  nw_patch_add_lines (patch, anchor->span.end, text->str);
}

static char *
add_first (const char *old, const char *declaration)
{
  GString *text = g_string_new (old);

  if (old[strspn (old, " \t\r\n")] == '\0')
    g_string_assign (text, "nestwork 1");
  while (!g_str_has_suffix (text->str, "\n\n"))
    g_string_append_c (text, '\n');
  g_string_append_printf (text, "%s\n", declaration);

  return g_string_free (text, FALSE);
}

char *
nw_rewrite_add (const NwSpec *spec, const NwDeclaration *declaration)
{
  const NwDeclaration *anchor =
      pick_later (find_last_up_to (spec, nw_kind_get (declaration->kind)->rank),
                  find_last_used (spec, declaration->formula));
  g_autoptr (NwPatch) patch = nw_patch_new (spec->text);
  g_autoptr (GString) text = g_string_new (NULL);

  nw_print_declaration (text, declaration, spec);
  if (anchor == NULL)
    anchor = find_last_up_to (spec, NW_RANK_SENTENCE);
  if (anchor == NULL)
    return add_first (spec->text, text->str);

  nw_protect_labels (patch, spec, declaration->kind, declaration->name);
  add_after (patch, anchor, declaration->kind, text);
  return nw_patch_apply (patch);
}

static const NwDeclaration *
find_last_of (const NwSpec *spec, NwRank rank)
{
  for (guint i = spec->entries->len; i-- > 0;)
    if (nw_kind_get (nw_spec_get_declaration (spec, i)->kind)->rank == rank)
      return nw_spec_get_declaration (spec, i);

  return NULL;
}

static char *
add_blank_system (const NwSpec *spec, const char *name)
{
  g_autoptr (NwSystemBuilder) builder = nw_system_builder_new ();
  g_autoptr (NwSystem) system = nw_system_builder_build (builder);

  return nw_rewrite_add (
      spec, &(NwDeclaration){ .kind = NW_DECLARATION_SYSTEM, .name = name, .system = system });
}

static char *add_blank_check (const NwSpec *spec, const char *name);

/* @system and @named may each be NULL. */
static char *
add_check (const NwSpec *spec, const char *name, const NwDeclaration *system,
           const NwDeclaration *named)
{
  g_autoptr (NwFormula) sentence = named != NULL ? nw_declaration_new_reference (named) : NULL;
  NwQuery query = { .kind = NW_QUERY_MODEL_CHECKING, .sentence = sentence, .bound = NW_UNBOUNDED };
  NwDeclaration check = { .kind = NW_DECLARATION_CHECK, .name = name, .check.query = &query };

  if (system == NULL && sentence == NULL)
    {
      const char *stem = g_str_equal (name, "main") ? "program" : "main";
      g_autofree char *text = add_blank_system (spec, nw_spec_make_fresh_name (spec, stem));
      g_autoptr (NwSpec) extended = nw_spec_parse (text);

      /* Errors in the text may hide the new system. */
      return find_last_of (extended, NW_RANK_SYSTEM) != NULL ? add_blank_check (extended, name)
                                                             : g_steal_pointer (&text);
    }

  if (system == NULL)
    query.kind = NW_QUERY_SATISFIABILITY;
  else
    check.check.system_name = system->name;
  if (sentence == NULL)
    query.kind = NW_QUERY_NONEMPTINESS;

  return nw_rewrite_add (spec, &check);
}

static char *
add_blank_check (const NwSpec *spec, const char *name)
{
  return add_check (spec, name, find_last_of (spec, NW_RANK_SYSTEM),
                    find_last_of (spec, NW_RANK_SENTENCE));
}

char *
nw_rewrite_add_check (const NwSpec *spec, const NwDeclaration *system,
                      const NwDeclaration *sentence, const char **name)
{
  const NwDeclaration *subject;
  g_autofree char *stem = NULL;

  system = system != NULL ? system : find_last_of (spec, NW_RANK_SYSTEM);
  sentence = sentence != NULL ? sentence : find_last_of (spec, NW_RANK_SENTENCE);
  subject = sentence != NULL ? sentence : system;
  stem = g_strconcat (subject != NULL ? subject->name : "first", "_check", NULL);
  *name = nw_spec_make_fresh_name (spec, stem);

  return add_check (spec, *name, system, sentence);
}

static char *
add_blank_program (const NwSpec *spec, const char *name)
{
  g_autoptr (NwSpec) blank = nw_spec_parse ("program blank {\n  proc main() {\n  }\n}");
  NwDeclaration declaration = *nw_spec_get_declaration (blank, 0);

  declaration.name = name;
  return nw_rewrite_add (spec, &declaration);
}

static char *
add_blank_word (const NwSpec *spec, const char *name)
{
  g_autoptr (NwWord) word = nw_word_new_take_history (nw_history_new ());

  return nw_rewrite_add (
      spec, &(NwDeclaration){ .kind = NW_DECLARATION_WORD, .name = name, .word = word });
}

static char *
add_blank_formula (const NwSpec *spec, NwDeclarationKind kind, const char *name)
{
  static const char *const parameters[] = { "x" };
  g_autoptr (NwFormula) formula = nw_kind_get (kind)->sort == NW_SORT_PATH
                                      ? nw_formula_new_step (NW_STEP_NEXT)
                                      : nw_formula_new_constant (TRUE);

  return nw_rewrite_add (spec, &(NwDeclaration){
                                   .kind = kind,
                                   .name = name,
                                   .formula = formula,
                                   .parameters = parameters,
                                   .n_parameters = nw_kind_get (kind)->has_parameters ? 1 : 0,
                               });
}

char *
nw_rewrite_add_blank (const NwSpec *spec, NwDeclarationKind kind, const char *name)
{
  switch (nw_kind_get (kind)->content)
    {
    case NW_CONTENT_SYSTEM:
      return add_blank_system (spec, name);
    case NW_CONTENT_PROGRAM:
      return add_blank_program (spec, name);
    case NW_CONTENT_WORD:
      return add_blank_word (spec, name);
    case NW_CONTENT_FORMULA:
      return add_blank_formula (spec, kind, name);
    case NW_CONTENT_CHECK:
      return add_blank_check (spec, name);
    }

  g_assert_not_reached ();
}

char *
nw_rewrite_duplicate (const NwSpec *spec, const char *name, const char *copy_name)
{
  const NwEntry *entry = nw_spec_find_entry (spec, name);
  const NwDeclaration *original = &entry->declaration;
  g_autoptr (NwPatch) patch = nw_patch_new (spec->text);
  g_autoptr (GString) copy = g_string_new (nw_declaration_kind_get_keyword (original->kind));
  guint copied = original->name_span.end;

  nw_print_declared_name (g_string_append_c (copy, ' '), original->kind, copy_name);

  /* A label with the original's name would, in the copy, be a use of the original. */
  for (guint i = 0; i < entry->mentions->len; i++)
    {
      const NwMention *mention = nw_entry_get_mention (entry, i);

      if (mention->kind == NW_MENTION_BARE_LABEL && mention->name == original->name)
        {
          g_string_append_len (copy, spec->text + copied, mention->span.start - copied);
          nw_print_quoted (copy, mention->name);
          copied = mention->span.end;
        }
    }
  g_string_append_len (copy, spec->text + copied, original->span.end - copied);

  nw_protect_labels (patch, spec, original->kind, copy_name);
  add_after (patch, original, original->kind, copy);
  return nw_patch_apply (patch);
}

char *
nw_rewrite_remove (const NwSpec *spec, const char *name)
{
  g_autoptr (GPtrArray) removed = nw_spec_list_dependents (spec, name);
  g_autoptr (NwPatch) patch = nw_patch_new (spec->text);

  g_ptr_array_insert (removed, 0, (gpointer) nw_spec_find (spec, name));

  /* Neighbours go as one block, so that the blank lines around them are seen. */
  for (guint i = 0; i < removed->len;)
    {
      NwSpan block = ((const NwDeclaration *) g_ptr_array_index (removed, i))->span;

      for (i++; i < removed->len; i++)
        {
          const NwSpan next = ((const NwDeclaration *) g_ptr_array_index (removed, i))->span;

          if (block.end + strspn (spec->text + block.end, " \t\r\n") < next.start)
            break;
          block.end = next.end;
        }
      nw_patch_remove_block (patch, block);
    }

  return nw_patch_apply (patch);
}

char *
nw_rewrite_body (const NwSpec *spec, const char *name, const char *body)
{
  const NwSpan span = nw_spec_find (spec, name)->body_span;
  const char *rest = spec->text + span.end;
  const char *last_line = strrchr (body, '\n');
  const char follower = rest[strspn (rest, " \t")];
  g_autoptr (NwPatch) patch = nw_patch_new (spec->text);
  g_autoptr (GString) text = g_string_new (body);

  if (span.start == span.end && *body != '\0' && !g_ascii_isspace (*body))
    g_string_prepend_c (text, ' ');

  /* What follows on the line must neither join the last token nor fall into a comment. */
  if (strchr ("\r\n#", follower) == NULL &&
      (follower == *rest || strchr (last_line != NULL ? last_line : body, '#') != NULL))
    g_string_append_c (text, '\n');

  nw_patch_replace (patch, span, text->str);
  return nw_patch_apply (patch);
}

/* Moves @check to the end, with @body as its new one, and with the comment on its line. */
static void
move_check (NwPatch *patch, const NwSpec *spec, const NwDeclaration *check, const char *body)
{
  const NwSpan moved = { check->span.start, nw_patch_skip_comment (patch, check->span.end) };
  g_autoptr (GString) text = g_string_new_len (spec->text + moved.start, moved.end - moved.start);
  g_autoptr (NwPatch) revision = nw_patch_new (text->str);
  g_autofree char *revised = NULL;

  nw_patch_revise (
      revision,
      (NwSpan){ check->body_span.start - moved.start, check->body_span.end - moved.start }, body);
  revised = nw_patch_apply (revision);

  nw_patch_remove_block (patch, moved);
  add_after (patch, find_last_up_to (spec, NW_RANK_CHECK), NW_DECLARATION_CHECK,
             g_string_assign (text, revised));
}

char *
nw_rewrite_check (const NwSpec *spec, const char *name, const NwCheckDeclaration *check)
{
  const NwDeclaration *old = nw_spec_find (spec, name);
  const NwDeclaration *needed = nw_spec_find (spec, check->system_name);
  g_autoptr (NwPatch) patch = nw_patch_new (spec->text);
  g_autoptr (GString) body = g_string_new (NULL);

  needed = pick_later (needed, find_last_used (spec, check->query->sentence));
  needed = pick_later (needed, find_last_used (spec, check->query->assumption));
  nw_print_check (body, check);

  if (pick_later (old, needed) == old)
    nw_patch_revise (patch, old->body_span, body->str);
  else
    move_check (patch, spec, old, body->str);

  return nw_patch_apply (patch);
}
