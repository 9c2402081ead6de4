#include "app/canvas/nw-diagram-search.h"

#include <glib/gi18n.h>

#include "figure/scene/nw-scene.h"

struct _NwDiagramSearch
{
  NwSearchBar parent_instance;

  NwDiagram *diagram;
  guint current; /* among the matches */
};

G_DEFINE_FINAL_TYPE (NwDiagramSearch, nw_diagram_search, NW_TYPE_SEARCH_BAR)

static guint found_signal;

typedef enum
{
  MATCH_NONE,
  MATCH_PART,
  MATCH_WHOLE,
} Match;

/* @name may be NULL, and @wanted has its case folded. */
static Match
match_name (const char *name, const char *wanted)
{
  g_autofree char *folded = g_utf8_casefold (name != NULL ? name : "", -1);

  if (g_str_equal (folded, wanted))
    return MATCH_WHOLE;

  return strstr (folded, wanted) != NULL ? MATCH_PART : MATCH_NONE;
}

static Match
match_event (const NwEvent *event, const char *wanted)
{
  const char *names[] = { event->label, event->guard, event->symbol };
  Match best = MATCH_NONE;

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    {
      const Match match = match_name (names[i], wanted);

      best = MAX (best, match);
    }

  return best;
}

/* Tags, with the whole names first. */
static GArray *
list_matches (const NwSystem *system, const char *text)
{
  g_autofree char *wanted = g_utf8_casefold (text, -1);
  GArray *tags = g_array_new (FALSE, FALSE, sizeof (NwTag));

  for (Match match = MATCH_WHOLE; match > MATCH_NONE; match--)
    {
      for (guint i = 0; i < system->n_states; i++)
        if (match_name (system->states[i].name, wanted) == match)
          g_array_append_val (tags, NW_TAG (NW_TAG_STATE, i));
      for (guint i = 0; i < system->n_transitions; i++)
        if (match_event (&system->transitions[i].event, wanted) == match)
          g_array_append_val (tags, NW_TAG (NW_TAG_TRANSITION, i));
    }

  return tags;
}

static void
nw_diagram_search_step (NwSearchBar *bar, const char *text, int by)
{
  NwDiagramSearch *self = NW_DIAGRAM_SEARCH (bar);
  const NwSystem *system = nw_diagram_get_system (self->diagram);
  g_autoptr (GArray) tags = *text != '\0' && system != NULL ? list_matches (system, text) : NULL;
  g_autofree char *count = NULL;

  if (tags == NULL || tags->len == 0)
    {
      nw_search_bar_set_count (bar, tags != NULL ? _ ("No matches") : "");
      return;
    }

  self->current = by != 0 ? (self->current + tags->len + by) % tags->len : 0;
  /* Translators: which match of how many. */
  count = g_strdup_printf (_ ("%u of %u"), self->current + 1, tags->len);
  nw_search_bar_set_count (bar, count);
  g_signal_emit (self, found_signal, 0, &g_array_index (tags, NwTag, self->current));
}

static void
nw_diagram_search_class_init (NwDiagramSearchClass *klass)
{
  NW_SEARCH_BAR_CLASS (klass)->step = nw_diagram_search_step;

  found_signal = g_signal_new ("found", NW_TYPE_DIAGRAM_SEARCH, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                               NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
}

static void
nw_diagram_search_init (NwDiagramSearch *self)
{
}

void
nw_diagram_search_open (NwDiagramSearch *self, NwDiagram *diagram)
{
  self->diagram = diagram;
  nw_search_bar_open (NW_SEARCH_BAR (self), _ ("State, label or symbol"));
}
