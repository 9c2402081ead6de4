#include "syntax/same.h"

#include "syntax/nw-print.h"

void
assert_same_system (const NwSystem *a, const NwSystem *b)
{
  g_assert_true (nw_system_equal_but_for_layout (a, b));

  for (guint i = 0; i < a->n_states; i++)
    {
      const NwState *other = &b->states[nw_system_find_state (b, a->states[i].name)];

      g_assert_cmpint (a->states[i].is_placed, ==, other->is_placed);
      g_assert_cmpfloat (a->states[i].x, ==, other->x);
      g_assert_cmpfloat (a->states[i].y, ==, other->y);
      g_assert_cmpint (a->states[i].is_folded, ==, other->is_folded);
    }

  for (guint i = 0; i < a->n_transitions; i++)
    {
      g_assert_cmpint (a->transitions[i].is_bent, ==, b->transitions[i].is_bent);
      g_assert_cmpfloat (a->transitions[i].bend, ==, b->transitions[i].bend);
      g_assert_cmpint (a->transitions[i].is_label_moved, ==, b->transitions[i].is_label_moved);
      g_assert_cmpfloat (a->transitions[i].label_offset.ahead, ==,
                         b->transitions[i].label_offset.ahead);
      g_assert_cmpfloat (a->transitions[i].label_offset.left, ==,
                         b->transitions[i].label_offset.left);
    }
}

/* Either may be NULL. Their names and lines may differ. */
static void
assert_same_program (const NwProgram *a, const NwProgram *b)
{
  g_assert_cmpstr (a != NULL ? a->source->text + a->body_start : NULL, ==,
                   b != NULL ? b->source->text + b->body_start : NULL);
}

static void
assert_same_check (const NwCheckDeclaration *a, const NwCheckDeclaration *b)
{
  NwQuery moved = *b->query;

  moved.program = a->query->program;
  assert_same_program (a->query->program, b->query->program);
  g_assert_true (nw_query_equal_but_for_layout (a->query, &moved));
  g_assert_true (a->system_name == b->system_name);
  g_assert_cmpint (a->expected, ==, b->expected);
  g_assert_cmpfloat (a->timeout, ==, b->timeout);
  g_assert_cmpuint (a->memory, ==, b->memory);
}

void
assert_same_declaration (const NwDeclaration *a, const NwDeclaration *b)
{
  g_assert_cmpint (a->kind, ==, b->kind);
  g_assert_true (a->name == b->name);
  g_assert_true (nw_formula_equal (a->formula, b->formula));
  assert_same_program (a->program, b->program);
  g_assert_cmpmem (a->parameters, a->n_parameters * sizeof (gpointer), b->parameters,
                   b->n_parameters * sizeof (gpointer));

  if (a->kind == NW_DECLARATION_SYSTEM)
    assert_same_system (a->system, b->system);
  else if (a->kind == NW_DECLARATION_WORD)
    g_assert_true (nw_word_equal (a->word, b->word));
  else if (a->kind == NW_DECLARATION_CHECK)
    assert_same_check (&a->check, &b->check);
}

void
assert_same_spec (const NwSpec *a, const NwSpec *b)
{
  g_assert_cmpuint (nw_spec_get_n_declarations (a), ==, nw_spec_get_n_declarations (b));

  for (guint i = 0; i < nw_spec_get_n_declarations (a); i++)
    assert_same_declaration (nw_spec_get_declaration (a, i), nw_spec_get_declaration (b, i));
}

void
assert_survives_writing (const NwSpec *spec)
{
  g_autofree char *written = nw_spec_to_string (spec);
  g_autoptr (NwSpec) again = nw_spec_parse (written);

  if (nw_spec_has_errors (again))
    g_error ("what was written has errors:\n%s", written);

  assert_same_spec (spec, again);
}
