#include "syntax/random-edit.h"

#include "syntax/nw-lexer.h"
#include "syntax/nw-rewrite.h"
#include "syntax/same.h"

typedef struct
{
  GRand *rand;
  const NwSpec *spec;
  const NwDeclaration *target;
} Edit;

static guint
pick (const Edit *edit, guint count)
{
  return (guint) g_rand_int_range (edit->rand, 0, (gint32) count);
}

static const char *
pick_name (const Edit *edit)
{
  static const char *const names[] = { "a", "b",  "p",    "q",     "r",   "0",    "é'",
                                       "A", "at", "bend", "final", "# x", "\"\\", "bound" };

  return g_intern_static_string (names[pick (edit, G_N_ELEMENTS (names))]);
}

static const NwDeclaration *
pick_declaration (const Edit *edit)
{
  return nw_spec_get_declaration (edit->spec, pick (edit, nw_spec_get_n_declarations (edit->spec)));
}

/* Takes @text. */
static NwSpec *
reparse (const Edit *edit, char *text)
{
  NwSpec *after = nw_spec_parse (text);

  if (nw_spec_has_errors (after))
    g_error ("an edit of “%s” in\n%s\ngave errors in\n%s", edit->target->name,
             nw_spec_get_text (edit->spec), text);

  g_free (text);
  return after;
}

static NwTransition
make_transition (const Edit *edit, NwSystemBuilder *builder)
{
  NwTransition made = { .event.operation = (NwOperation) pick (edit, NW_N_OPERATIONS) };

  made.source = nw_system_builder_ensure_state (builder, pick_name (edit));
  made.target = nw_system_builder_ensure_state (builder, pick_name (edit));
  made.event.label = pick (edit, 2) == 0 ? pick_name (edit) : NULL;
  made.event.guard = pick (edit, 3) == 0 ? pick_name (edit) : NULL;
  made.event.symbol = made.event.operation == NW_OP_PUSH1 ? pick_name (edit) : NULL;

  return made;
}

static void
redraw_state (const Edit *edit, NwSystemBuilder *builder, const NwState *old, gboolean was_initial)
{
  const guint state = nw_system_builder_ensure_state (builder, old->name);

  if (old->is_final != (pick (edit, 5) == 0))
    nw_system_builder_set_final (builder, state);
  if (was_initial != (pick (edit, 6) == 0))
    nw_system_builder_set_initial (builder, state);

  if (old->is_folded != (pick (edit, 8) == 0))
    nw_system_builder_fold_state (builder, state);

  if (pick (edit, 4) == 0)
    nw_system_builder_place_state (builder, state, pick (edit, 99) / 4.0,
                                   -1.0 * pick (edit, 9) - 1);
  else if (old->is_placed && pick (edit, 6) > 0)
    nw_system_builder_place_state (builder, state, old->x, old->y);
}

/* Changes some of everything at once, and notes where each transition came from. */
static NwSystem *
redraw (const Edit *edit, const NwSystem *old, GArray *origins)
{
  g_autoptr (NwSystemBuilder) builder = nw_system_builder_new ();

  for (guint i = 0; i < old->n_states; i++)
    if (pick (edit, 8) > 0)
      redraw_state (edit, builder, &old->states[i], old->initial == i);
  if (pick (edit, 3) == 0)
    redraw_state (edit, builder, &(NwState){ .name = pick_name (edit) }, FALSE);

  for (guint i = 0; i <= old->n_transitions; i++)
    {
      const guint origin = pick (edit, 10) == 0 ? pick (edit, old->n_transitions + 1) : i;
      NwTransition transition;

      if (pick (edit, 5) == 0)
        continue;

      if (origin == old->n_transitions || pick (edit, 6) == 0)
        transition = make_transition (edit, builder);
      else
        {
          transition = old->transitions[origin];
          transition.source =
              nw_system_builder_ensure_state (builder, old->states[transition.source].name);
          transition.target =
              nw_system_builder_ensure_state (builder, old->states[transition.target].name);
        }

      if (pick (edit, 5) == 0)
        {
          transition.is_bent = !transition.is_bent;
          transition.bend = transition.is_bent ? -0.25 : 0;
        }
      if (pick (edit, 8) == 0)
        {
          transition.is_label_moved = !transition.is_label_moved;
          transition.label_offset =
              transition.is_label_moved ? (NwLabelOffset){ -12.5, 30 } : (NwLabelOffset){ 0 };
        }

      nw_system_builder_add_transition (builder, &transition);
      g_array_append_vals (origins, &(guint){ origin < old->n_transitions ? origin : NW_NONE }, 1);
    }

  return nw_system_builder_build (builder);
}

static NwSpec *
edit_system (const Edit *edit)
{
  g_autoptr (GArray) origins = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (NwSystem) wanted = NULL;
  NwSpec *after;

  if (edit->target->system == NULL)
    return NULL;

  wanted = redraw (edit, edit->target->system, origins);
  after = reparse (edit, nw_rewrite_system (edit->spec, edit->target->name, wanted,
                                            pick (edit, 2) == 0 ? (guint *) origins->data : NULL));
  assert_same_system (wanted, nw_spec_find (after, edit->target->name)->system);
  return after;
}

static NwSpec *
rename_state (const Edit *edit)
{
  const NwSystem *system = edit->target->system;
  const char *name = edit->target->name;
  const char *new_state = pick_name (edit);
  g_autoptr (NwSpec) undone = NULL;
  const char *state;
  NwSpec *after;

  if (system == NULL || system->n_states == 0 ||
      nw_system_find_state (system, new_state) != NW_NONE)
    return NULL;

  state = system->states[pick (edit, system->n_states)].name;
  after = reparse (edit, nw_rewrite_rename_state (edit->spec, name, state, new_state, NULL));
  g_assert_cmpuint (nw_system_find_state (nw_spec_find (after, name)->system, state), ==, NW_NONE);

  undone = reparse (edit, nw_rewrite_rename_state (after, name, new_state, state, NULL));
  assert_same_spec (edit->spec, undone);
  return after;
}

static NwSpec *
rename_declaration (const Edit *edit)
{
  const char *new_name = pick_name (edit);
  char *text = nw_rewrite_rename (edit->spec, edit->target->name, new_name, NULL);
  g_autoptr (NwSpec) undone = NULL;
  NwSpec *after;

  if (text == NULL)
    return NULL;

  after = reparse (edit, text);
  g_assert_cmpint (nw_spec_find (after, new_name)->kind, ==, edit->target->kind);

  /* The reader takes some names that an edit refuses. */
  text = nw_rewrite_rename (after, new_name, edit->target->name, NULL);
  if (text != NULL)
    {
      undone = reparse (edit, text);
      assert_same_spec (edit->spec, undone);
    }

  return after;
}

/* Each declaration of @smaller is in @larger, which has @extra more. */
static void
assert_contained (const NwSpec *smaller, const NwSpec *larger, guint extra)
{
  g_assert_cmpuint (nw_spec_get_n_declarations (smaller) + extra, ==,
                    nw_spec_get_n_declarations (larger));

  for (guint i = 0; i < nw_spec_get_n_declarations (smaller); i++)
    {
      const NwDeclaration *declaration = nw_spec_get_declaration (smaller, i);

      assert_same_declaration (declaration, nw_spec_find (larger, declaration->name));
    }
}

static NwSpec *
add_blank (const Edit *edit)
{
  const char *name = nw_spec_make_fresh_name (edit->spec, pick_name (edit));
  const NwDeclarationKind kind = (NwDeclarationKind) pick (edit, NW_DECLARATION_CHECK);
  NwSpec *after = reparse (edit, nw_rewrite_add_blank (edit->spec, kind, name));

  g_assert_cmpint (nw_spec_find (after, name)->kind, ==, kind);
  assert_contained (edit->spec, after, 1);
  return after;
}

static NwSpec *
duplicate (const Edit *edit)
{
  NwDeclaration copy = *edit->target;
  NwSpec *after;

  copy.name = nw_spec_make_fresh_name (edit->spec, pick_name (edit));
  after = reparse (edit, nw_rewrite_duplicate (edit->spec, edit->target->name, copy.name));
  assert_same_declaration (&copy, nw_spec_find (after, copy.name));
  assert_contained (edit->spec, after, 1);
  return after;
}

static NwSpec *
remove_declaration (const Edit *edit)
{
  g_autoptr (GPtrArray) dependents = nw_spec_list_dependents (edit->spec, edit->target->name);
  NwSpec *after = reparse (edit, nw_rewrite_remove (edit->spec, edit->target->name));

  g_assert_null (nw_spec_find (after, edit->target->name));
  assert_contained (after, edit->spec, dependents->len + 1);
  return after;
}

static NwSpec *
edit_check (const Edit *edit)
{
  const NwDeclaration *system = pick_declaration (edit);
  const NwDeclaration *named = pick_declaration (edit);
  g_autoptr (NwFormula) sentence = NULL;
  NwQuery query = { .kind = NW_QUERY_NONEMPTINESS, .bound = pick (edit, 3) };
  NwDeclaration wanted = *edit->target;
  NwSpec *after;

  if (named->kind == NW_DECLARATION_PDL || named->kind == NW_DECLARATION_MSO)
    sentence = nw_declaration_new_reference (named);
  if (wanted.kind != NW_DECLARATION_CHECK || (system->system == NULL && sentence == NULL))
    return NULL;

  if (sentence != NULL)
    query.kind = system->system != NULL ? NW_QUERY_MODEL_CHECKING : NW_QUERY_SATISFIABILITY;
  query.system = system->system;
  query.sentence = sentence;
  query.assumption = pick (edit, 3) == 0 ? sentence : NULL;
  wanted.check = (NwCheckDeclaration){
    .query = &query,
    .system_name = system->system != NULL ? system->name : NULL,
    .expected = nw_query_kind_get_verdict (query.kind, pick (edit, 2) == 0),
    .timeout = pick (edit, 3) / 2.0,
  };

  after = reparse (edit, nw_rewrite_check (edit->spec, wanted.name, &wanted.check));
  assert_same_declaration (&wanted, nw_spec_find (after, wanted.name));
  return after;
}

static NwSpec *
edit_word (const Edit *edit)
{
  NwSpec *after;

  if (edit->target->word == NULL)
    return NULL;

  after = reparse (edit, nw_rewrite_body (edit->spec, edit->target->name, "push2 pop2 # new"));
  g_assert_cmpuint (nw_word_get_length (nw_spec_find (after, edit->target->name)->word), ==, 2);
  g_assert_cmpuint (nw_spec_get_n_declarations (after), ==,
                    nw_spec_get_n_declarations (edit->spec));
  return after;
}

static gboolean
is_within_declaration (const NwSpec *spec, guint offset)
{
  for (guint i = 0; i < nw_spec_get_n_declarations (spec); i++)
    if (nw_spec_get_declaration (spec, i)->span.start <= offset &&
        offset < nw_spec_get_declaration (spec, i)->span.end)
      return TRUE;

  return FALSE;
}

/* Comments between declarations always survive, and with @inner_too so do the others. */
static void
assert_comments_survive (const NwSpec *before, const NwSpec *after, gboolean inner_too)
{
  const char *text = nw_spec_get_text (before);
  NwToken token = { .kind = NW_TOKEN_NAME };

  while (token.kind != NW_TOKEN_END)
    {
      guint offset = token.span.end;

      for (token = nw_token_scan (text, offset); offset < token.span.start; offset++)
        if (text[offset] == '#' && (inner_too || !is_within_declaration (before, offset)))
          {
            g_autofree char *comment = g_strndup (text + offset, strcspn (text + offset, "\r\n"));

            if (strstr (nw_spec_get_text (after), comment) == NULL)
              g_error ("“%s” of\n%s\nis not in\n%s", comment, text, nw_spec_get_text (after));
          }
    }
}

NwSpec *
edit_at_random (GRand *rand, const NwSpec *spec, guint kind)
{
  static NwSpec *(*const edits[N_EDIT_KINDS]) (const Edit *) = {
    edit_system, rename_state, rename_declaration, add_blank,
    duplicate,   edit_check,   remove_declaration, edit_word,
  };
  Edit edit = { rand, spec, NULL };
  NwSpec *after;

  if (nw_spec_get_n_declarations (spec) == 0)
    return NULL;

  edit.target = pick_declaration (&edit);
  after = edits[kind](&edit);
  if (after != NULL)
    assert_comments_survive (spec, after,
                             edits[kind] != remove_declaration && edits[kind] != edit_word);

  return after;
}
