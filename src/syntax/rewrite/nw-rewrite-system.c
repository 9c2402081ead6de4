/* Bringing the text of a system into line with a drawing. */

#include <glib/gi18n.h>

#include "syntax/nw-decode.h"
#include "syntax/nw-print-private.h"
#include "syntax/nw-rewrite.h"
#include "syntax/nw-spec-private.h"
#include "syntax/rewrite/nw-match.h"
#include "syntax/rewrite/nw-patch.h"

typedef struct
{
  const NwEntry *entry;
  const NwSystem *old;
  const NwSystem *wanted;
  NwPatch *patch;
  GString *line;
  char *indent;

  guint *successors; /* for each old transition, the wanted one that continues it, or NW_NONE */
  guint *kept_ends;  /* for each wanted transition, where its old text ends; 0 if it is new */

  /* For each wanted state, what the text says of it already. */
  gboolean *is_listed_final;
  gboolean *has_line;
  gboolean has_initial;

  /* The ends of the statements after which new ones of each kind go. */
  guint anchors[NW_STATEMENT_TRANSITION + 1];
  gboolean has_transition;
} Revision;

static const NwStatement *
get_statement (const Revision *self, guint index)
{
  return &g_array_index (self->entry->statements, NwStatement, index);
}

/* The wanted state that the statement mentions in this place, or NW_NONE. */
static guint
find_mentioned (const Revision *self, const NwStatement *statement, guint index)
{
  return nw_system_find_state (
      self->wanted, nw_entry_get_mention (self->entry, statement->first_mention + index)->name);
}

static void
print_initial (Revision *self)
{
  self->has_initial = TRUE;
  nw_print_name (g_string_append (self->line, "initial "),
                 self->wanted->states[self->wanted->initial].name);
}

static void
list_if_final (Revision *self, guint state)
{
  if (state == NW_NONE || !self->wanted->states[state].is_final)
    return;

  g_string_append (self->line, self->line->len == 0 ? "final " : ", ");
  nw_print_name (self->line, self->wanted->states[state].name);
  self->is_listed_final[state] = TRUE;
}

static void
list_other_finals (Revision *self)
{
  for (guint state = 0; state < self->wanted->n_states; state++)
    if (!self->is_listed_final[state])
      list_if_final (self, state);
}

static gboolean
is_unchanged (const Revision *self, guint old_index, guint wanted_index)
{
  const NwTransition *old = &self->old->transitions[old_index];
  const NwTransition *wanted = &self->wanted->transitions[wanted_index];

  return nw_transitions_are_alike (self->old, old, self->wanted, wanted) &&
         nw_transitions_are_drawn_alike (old, wanted);
}

/* Each of these revises a statement, and gives whether it stays. */

static gboolean
revise_to_line (Revision *self, const NwStatement *statement)
{
  const gboolean stays = self->line->len > 0;

  if (stays)
    nw_patch_revise (self->patch, statement->span, self->line->str);
  else
    nw_patch_remove_tokens (self->patch, statement->span);

  g_string_truncate (self->line, 0);
  return stays;
}

static gboolean
revise_initial (Revision *self, const NwStatement *statement)
{
  if (self->wanted->initial != NW_NONE)
    print_initial (self);

  return revise_to_line (self, statement);
}

static gboolean
revise_finals (Revision *self, const NwStatement *statement, gboolean is_last)
{
  for (guint i = 0; i < statement->n_mentions; i++)
    list_if_final (self, find_mentioned (self, statement, i));
  if (is_last)
    list_other_finals (self);

  return revise_to_line (self, statement);
}

static gboolean
revise_state (Revision *self, const NwStatement *statement)
{
  const guint index = find_mentioned (self, statement, 0);

  if (index != NW_NONE)
    {
      const NwState *wanted = &self->wanted->states[index];
      const NwState *old = &self->old->states[nw_system_find_state (self->old, wanted->name)];

      self->has_line[index] = TRUE;
      if (nw_states_are_drawn_alike (old, wanted))
        return TRUE;
      nw_print_state (self->line, wanted);
    }

  return revise_to_line (self, statement);
}

static gboolean
revise_transition (Revision *self, const NwStatement *statement, guint old_index)
{
  const guint index = self->successors[old_index];

  if (index != NW_NONE)
    {
      self->kept_ends[index] = statement->span.end;
      if (is_unchanged (self, old_index, index))
        return TRUE;
      nw_print_transition (self->line, self->wanted, index);
    }

  return revise_to_line (self, statement);
}

/* New lines go after their own kind, or else after the earlier kinds at the top of the system. */
static void
note_anchor (Revision *self, const NwStatement *kept)
{
  if (kept->kind == NW_STATEMENT_TRANSITION)
    self->has_transition = TRUE;
  else if (!self->has_transition)
    {
      for (guint kind = kept->kind; kind <= NW_STATEMENT_TRANSITION; kind++)
        self->anchors[kind] = kept->span.end;
    }
  else if (kept->kind == NW_STATEMENT_STATE)
    self->anchors[NW_STATEMENT_STATE] = kept->span.end;
}

static void
revise_statements (Revision *self)
{
  const guint count = self->entry->statements->len;
  guint last_final = NW_NONE;
  guint transition = 0;

  for (guint i = 0; i < count; i++)
    if (get_statement (self, i)->kind == NW_STATEMENT_FINAL)
      last_final = i;

  for (guint i = 0; i < count; i++)
    {
      const NwStatement *statement = get_statement (self, i);
      gboolean stays;

      if (statement->kind == NW_STATEMENT_INITIAL)
        stays = revise_initial (self, statement);
      else if (statement->kind == NW_STATEMENT_FINAL)
        stays = revise_finals (self, statement, i == last_final);
      else if (statement->kind == NW_STATEMENT_STATE)
        stays = revise_state (self, statement);
      else
        stays = revise_transition (self, statement, transition++);

      if (stays)
        note_anchor (self, statement);
    }
}

static void
add_line (Revision *self, guint anchor)
{
  if (self->line->len > 0)
    nw_patch_add_lines (self->patch, anchor, g_string_prepend (self->line, self->indent)->str);

  g_string_truncate (self->line, 0);
}

static void
add_states (Revision *self)
{
  const NwSystem *wanted = self->wanted;
  g_autofree gboolean *needs_line = nw_system_find_lone_states (wanted);

  if (wanted->initial != NW_NONE && !self->has_initial)
    print_initial (self);
  add_line (self, self->anchors[NW_STATEMENT_INITIAL]);

  list_other_finals (self);
  add_line (self, self->anchors[NW_STATEMENT_FINAL]);

  for (guint i = 0; i < wanted->n_states; i++)
    if (!self->has_line[i] &&
        (needs_line[i] || wanted->states[i].is_placed || wanted->states[i].is_folded))
      {
        nw_print_state (self->line, &wanted->states[i]);
        add_line (self, self->anchors[NW_STATEMENT_STATE]);
      }
}

static void
add_transitions (Revision *self)
{
  guint anchor = self->anchors[NW_STATEMENT_TRANSITION];

  for (guint i = 0; i < self->wanted->n_transitions; i++)
    if (self->kept_ends[i] != 0)
      anchor = self->kept_ends[i];
    else
      {
        nw_print_transition (self->line, self->wanted, i);
        add_line (self, anchor);
      }
}

static char *
choose_indent (const NwPatch *patch, const NwEntry *entry)
{
  char *indent = NULL;

  if (entry->statements->len > 0)
    indent =
        nw_patch_get_indent (patch, g_array_index (entry->statements, NwStatement, 0).span.start);

  return indent != NULL ? indent : g_strdup ("  ");
}

char *
nw_rewrite_system (const NwSpec *spec, const char *name, const NwSystem *wanted,
                   const guint *origins)
{
  const NwEntry *entry = nw_spec_find_entry (spec, name);
  const NwSpan body = entry->declaration.body_span;
  g_autoptr (NwPatch) patch = nw_patch_new (spec->text);
  g_autoptr (GString) line = g_string_new (NULL);
  g_autofree char *indent = choose_indent (patch, entry);
  g_autofree guint *successors = nw_match_transitions (entry->declaration.system, wanted, origins);
  g_autofree guint *kept_ends = g_new0 (guint, wanted->n_transitions + 1);
  g_autofree gboolean *is_listed_final = g_new0 (gboolean, wanted->n_states + 1);
  g_autofree gboolean *has_line = g_new0 (gboolean, wanted->n_states + 1);
  Revision revision = {
    .entry = entry,
    .old = entry->declaration.system,
    .wanted = wanted,
    .patch = patch,
    .line = line,
    .indent = indent,
    .successors = successors,
    .kept_ends = kept_ends,
    .is_listed_final = is_listed_final,
    .has_line = has_line,
    .anchors = { body.start, body.start, body.start, body.start },
  };

  /* The body of `system s {}` is written afresh, to put the brace on a line of its own. */
  if (wanted->n_states > 0 && strspn (spec->text + body.start, " ") == body.end - body.start)
    {
      nw_print_system (line, wanted);
      nw_patch_replace (patch, body, line->str);
      return nw_patch_apply (patch);
    }

  revise_statements (&revision);
  add_states (&revision);
  add_transitions (&revision);

  return nw_patch_apply (patch);
}

char *
nw_rewrite_rename_state (const NwSpec *spec, const char *name, const char *state,
                         const char *new_state, GError **error)
{
  const NwEntry *entry = nw_spec_find_entry (spec, name);
  g_autoptr (NwPatch) patch = nw_patch_new (spec->text);
  g_autofree char *composed = nw_compose_accents (new_state);
  g_autofree char *spelling = nw_name_to_string (composed);

  if (*new_state == '\0')
    {
      g_set_error_literal (error, NW_SYNTAX_ERROR, NW_SYNTAX_ERROR_INVALID,
                           _ ("A name cannot be empty."));
      return NULL;
    }
  if (g_str_equal (state, composed))
    return g_strdup (spec->text);
  if (nw_system_find_state (entry->declaration.system, g_intern_string (composed)) != NW_NONE)
    {
      g_set_error (error, NW_SYNTAX_ERROR, NW_SYNTAX_ERROR_INVALID,
                   _ ("There is already a state called “%s”."), composed);
      return NULL;
    }

  for (guint i = 0; i < entry->mentions->len; i++)
    if (g_str_equal (nw_entry_get_mention (entry, i)->name, state))
      nw_patch_replace_name (patch, nw_entry_get_mention (entry, i)->span, spelling);

  return nw_patch_apply (patch);
}
