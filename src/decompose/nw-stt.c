#include "decompose/nw-stt.h"

#include <glib/gi18n.h>

static guint
get_arity (NwSttKind kind)
{
  if (kind == NW_STT_VERTEX)
    return 0;

  return kind == NW_STT_UNION ? 2 : 1;
}

/* Fills in the derived fields, and says whether the operations are one term. */
static gboolean
link_operations (NwSttOperation *operations, guint length)
{
  for (guint index = 0; index < length; index++)
    {
      NwSttOperation *operation = &operations[index];

      operation->first = index;
      operation->parent = NW_NONE;

      for (guint i = 0; i < get_arity (operation->kind); i++)
        {
          if (operation->first == 0)
            return FALSE;
          operations[operation->first - 1].parent = index;
          operation->first = operations[operation->first - 1].first;
        }
    }

  return length > 0 && operations[length - 1].first == 0;
}

NwStt *
nw_stt_new_take (GArray *operations, GError **error)
{
  g_autoptr (NwStt) self = g_new0 (NwStt, 1);

  self->length = operations->len;
  self->operations = (const NwSttOperation *) g_array_free (operations, FALSE);

  if (!link_operations ((NwSttOperation *) self->operations, self->length))
    {
      g_set_error_literal (error, NW_LOGIC_ERROR, NW_LOGIC_ERROR_INVALID,
                           _ ("the operations do not form one term"));
      return NULL;
    }

  for (guint index = 0; index < self->length; index++)
    self->n_colours =
        MAX (self->n_colours, MAX (self->operations[index].i, self->operations[index].j));

  return g_steal_pointer (&self);
}

void
nw_stt_free (NwStt *self)
{
  g_free ((gpointer) self->operations);
  g_free (self);
}

guint
nw_stt_get_children (const NwStt *self, guint subterm, guint children[2])
{
  const guint arity = get_arity (self->operations[subterm].kind);

  if (arity > 0)
    children[arity - 1] = subterm - 1;
  if (arity > 1)
    children[0] = self->operations[subterm - 1].first - 1;

  return arity;
}

const char *
nw_stt_edge_get_keyword (NwStep edge)
{
  if (edge == NW_STEP_NEXT)
    return "next";

  return edge == NW_STEP_TO_POP1 ? "nest1" : "nest2";
}

/* A union is in brackets of its own only inside another. */
static gboolean
is_bracketed (const NwStt *self, const NwSttOperation *operation)
{
  return operation->kind != NW_STT_UNION ||
         (operation->parent != NW_NONE && self->operations[operation->parent].kind == NW_STT_UNION);
}

static void
print_opening (GString *text, const NwStt *self, const NwSttOperation *operation)
{
  if (operation->kind == NW_STT_ADD)
    g_string_append_printf (text, "Add[%u,%u,%s]", operation->i, operation->j,
                            nw_stt_edge_get_keyword (operation->edge));
  else if (operation->kind == NW_STT_FORGET)
    g_string_append_printf (text, "Forget[%u]", operation->i);
  else if (operation->kind == NW_STT_RENAME)
    g_string_append_printf (text, "Rename[%u,%u]", operation->i, operation->j);

  if (is_bracketed (self, operation))
    g_string_append_c (text, '(');
  if (operation->kind == NW_STT_VERTEX)
    g_string_append_printf (text, "%u,%u", operation->i, operation->position);
}

char *
nw_stt_to_text (const NwStt *self)
{
  GString *text = g_string_new (NULL);
  g_autoptr (GArray) opening = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint index = 0; index < self->length; index++)
    {
      /* The subterms that start here, innermost first. Only a vertex starts any. */
      for (guint subterm = index; subterm != NW_NONE && self->operations[subterm].first == index;
           subterm = self->operations[subterm].parent)
        g_array_append_val (opening, subterm);

      if (index > 0 && opening->len > 0)
        g_string_append (text, " ⊕ ");
      for (; opening->len > 0; g_array_set_size (opening, opening->len - 1))
        print_opening (text, self,
                       &self->operations[g_array_index (opening, guint, opening->len - 1)]);

      if (is_bracketed (self, &self->operations[index]))
        g_string_append_c (text, ')');
    }

  return g_string_free (text, FALSE);
}
