#include "logic/nw-path-automaton.h"

#include "syntax/nw-predefined.h"

typedef struct
{
  GArray *links;
  guint n_states;
  gboolean is_converse;
} Builder;

static void
add_link (Builder *builder, NwPathLink link)
{
  g_array_append_val (builder->links, link);
}

/* Joins @source to @target through states of its own. Since it adds no link into @source or out of
 * @target, paths may share their ends. */
static void
add_path (Builder *builder, const NwFormula *path, guint source, guint target)
{
  const guint inner = builder->n_states;
  const guint first_link = builder->links->len;

  switch (path->kind)
    {
    case NW_FORMULA_STEP:
      add_link (builder,
                (NwPathLink){ source, target, TRUE,
                              builder->is_converse ? nw_step_converse (path->step) : path->step });
      break;

    case NW_FORMULA_TEST:
      add_link (builder, (NwPathLink){ source, target, .test = path->children[0] });
      break;

    case NW_FORMULA_SEQUENCE:
      builder->n_states += path->n_children - 1;
      for (guint i = 0; i < path->n_children; i++)
        add_path (builder, path->children[builder->is_converse ? path->n_children - 1 - i : i],
                  i == 0 ? source : inner + i - 1, i + 1 == path->n_children ? target : inner + i);
      break;

    case NW_FORMULA_STAR:
      builder->n_states++;
      add_link (builder, (NwPathLink){ source, inner });
      add_link (builder, (NwPathLink){ inner, target });
      add_path (builder, path->children[0], inner, inner);
      break;

    case NW_FORMULA_PLUS:
      builder->n_states += 2;
      add_link (builder, (NwPathLink){ source, inner });
      add_link (builder, (NwPathLink){ inner + 1, target });
      add_link (builder, (NwPathLink){ inner + 1, inner });
      add_path (builder, path->children[0], inner, inner + 1);
      break;

    default: /* a choice or a reference */
      for (guint i = 0; i < path->n_children; i++)
        add_path (builder, path->children[i], source, target);
    }

  if (nw_formula_is_predefined (path, NW_SORT_PATH))
    for (guint i = first_link; i < builder->links->len; i++)
      {
        NwPathLink *link = &g_array_index (builder->links, NwPathLink, i);

        link->is_internal = TRUE;
        link->completes = link->target == target ? path->name : NULL;
      }
}

static int
compare_sources (gconstpointer a, gconstpointer b)
{
  const NwPathLink *left = a;
  const NwPathLink *right = b;

  return (left->source > right->source) - (left->source < right->source);
}

NwPathAutomaton *
nw_path_automaton_new (const NwFormula *path, gboolean is_converse)
{
  NwPathAutomaton *self = g_new (NwPathAutomaton, 1);
  Builder builder = { g_array_new (FALSE, FALSE, sizeof (NwPathLink)), 2, is_converse };

  add_path (&builder, path, NW_PATH_INITIAL, NW_PATH_FINAL);
  g_array_sort (builder.links, compare_sources);

  self->n_states = builder.n_states;
  self->n_links = builder.links->len;
  self->links = (NwPathLink *) g_array_free (builder.links, FALSE);
  self->first = g_new0 (guint, self->n_states + 1);

  for (guint i = 0; i < self->n_links; i++)
    self->first[self->links[i].source + 1]++;
  for (guint state = 0; state < self->n_states; state++)
    self->first[state + 1] += self->first[state];

  return self;
}

void
nw_path_automaton_free (NwPathAutomaton *self)
{
  for (guint i = 0; i < self->n_links; i++)
    if (self->links[i].passing != NULL)
      nw_position_set_unref ((NwPositionSet *) self->links[i].passing);

  g_free (self->links);
  g_free (self->first);
  g_free (self);
}
