#include "checker/grammar/nw-grammar-cache.h"

#include <glib/gi18n.h>

#include "checker/grammar/nw-run-grammar.h"

/* Checks on one system tend to follow one another, so a few entries are enough. */
#define MAX_ENTRIES 8
#define MAX_IDLE_BYTES ((gsize) 256 << 20)
#define WAIT_INTERVAL (20 * G_TIME_SPAN_MILLISECOND)

typedef struct
{
  NwSystem *system;
  guint bound;
  NwGrammar *grammar; /* NULL while some thread builds it */
  gsize bytes;
  guint64 steps;
} Entry;

struct _NwGrammarCache
{
  GMutex mutex;
  GCond changed;
  GPtrArray *entries; /* oldest first */
};

static void
entry_free (gpointer data)
{
  Entry *entry = data;

  nw_system_unref (entry->system);
  g_clear_pointer (&entry->grammar, nw_grammar_unref);
  g_free (entry);
}

NwGrammarCache *
nw_grammar_cache_new (void)
{
  NwGrammarCache *self = g_new (NwGrammarCache, 1);

  g_mutex_init (&self->mutex);
  g_cond_init (&self->changed);
  self->entries = g_ptr_array_new_with_free_func (entry_free);

  return self;
}

void
nw_grammar_cache_free (NwGrammarCache *self)
{
  g_ptr_array_unref (self->entries);
  g_cond_clear (&self->changed);
  g_mutex_clear (&self->mutex);
  g_free (self);
}

static Entry *
find_entry (const NwGrammarCache *self, const NwSystem *system, guint bound)
{
  for (guint i = 0; i < self->entries->len; i++)
    {
      Entry *entry = g_ptr_array_index (self->entries, i);

      if (entry->bound == bound &&
          (entry->system == system || nw_system_equal_but_for_layout (entry->system, system)))
        return entry;
    }

  return NULL;
}

static void
evict_old_entries (NwGrammarCache *self)
{
  gsize bytes = 0;

  for (guint i = self->entries->len, n_kept = 0; i > 0; i--)
    {
      const Entry *entry = g_ptr_array_index (self->entries, i - 1);

      bytes += entry->bytes;
      if (entry->grammar != NULL && (++n_kept > MAX_ENTRIES || bytes > MAX_IDLE_BYTES))
        g_ptr_array_remove_index (self->entries, i - 1);
    }
}

/* Copies a finished entry to @found, or else adds one that the caller must fill, and returns it. */
static Entry *
find_or_reserve (NwGrammarCache *self, const NwSystem *system, guint bound, NwBudget *budget,
                 Entry *found)
{
  while (nw_budget_poll (budget))
    {
      g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->mutex);
      Entry *entry = find_entry (self, system, bound);

      if (entry == NULL)
        {
          evict_old_entries (self);
          entry = g_new (Entry, 1);
          *entry = (Entry){ .system = nw_system_ref (system), .bound = bound };
          g_ptr_array_add (self->entries, entry);
          return entry;
        }

      if (entry->grammar != NULL)
        {
          *found = *entry;
          nw_grammar_ref (found->grammar);
          break;
        }

      g_cond_wait_until (&self->changed, &self->mutex, g_get_monotonic_time () + WAIT_INTERVAL);
    }

  return NULL;
}

static void
fill_entry (NwGrammarCache *self, Entry *entry, const Entry *built)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->mutex);

  if (built->grammar == NULL)
    g_ptr_array_remove (self->entries, entry);
  else
    {
      entry->grammar = nw_grammar_ref (built->grammar);
      entry->bytes = built->bytes;
      entry->steps = built->steps;
    }

  g_cond_broadcast (&self->changed);
}

static Entry
build (const NwSystem *system, guint bound, NwBudget *budget)
{
  const guint64 steps_before = nw_budget_get_steps (budget);
  Entry built = { .grammar = nw_run_grammar_build (system, bound, NW_RUNS_ACCEPTING, budget) };

  built.steps = nw_budget_get_steps (budget) - steps_before;
  if (built.grammar != NULL)
    built.bytes = nw_grammar_detach (built.grammar);

  return built;
}

NwGrammar *
nw_grammar_cache_get (NwGrammarCache *cache, const NwSystem *system, guint bound, NwBudget *budget,
                      gsize *bytes)
{
  Entry *reserved = NULL;
  Entry found = { 0 };

  *bytes = 0;
  nw_budget_begin_phase (budget, "grammar", _ ("Building the run grammar"));
  if (cache != NULL)
    reserved = find_or_reserve (cache, system, bound, budget, &found);

  if (found.grammar != NULL)
    nw_budget_skip (budget, found.steps);
  else
    found = build (system, bound, budget);

  if (reserved != NULL)
    fill_entry (cache, reserved, &found);
  if (found.grammar == NULL)
    return NULL;

  nw_budget_set_count (budget, found.grammar->n_nonterminals);
  if (!nw_budget_poll (budget) || !nw_budget_claim (budget, found.bytes))
    {
      nw_grammar_unref (found.grammar);
      return NULL;
    }

  *bytes = found.bytes;
  return found.grammar;
}
