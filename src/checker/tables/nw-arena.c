#define _DEFAULT_SOURCE /* for madvise() */

#include "checker/tables/nw-arena.h"

#include <glib/gi18n.h>
#include <sys/mman.h>
#include <unistd.h>

#define HUGE_PAGE_SIZE ((gsize) 2 << 20)

/* Precedes each allocation. */
typedef struct
{
  gsize index; /* in the arena's blocks */
  gsize claimed;
} Header;

struct _NwArena
{
  NwBudget *budget;
  GPtrArray *blocks; /* Header, or NULL once released */
  gsize claimed;
};

NwArena *
nw_arena_new (NwBudget *budget)
{
  NwArena *self = g_new0 (NwArena, 1);

  self->budget = budget;
  self->blocks = g_ptr_array_new_with_free_func (g_free);

  return self;
}

void
nw_arena_free (NwArena *self)
{
  nw_arena_detach (self);
  g_ptr_array_unref (self->blocks);
  g_free (self);
}

NwBudget *
nw_arena_get_budget (const NwArena *self)
{
  return self->budget;
}

static Header *
get_header (gpointer memory)
{
  return memory != NULL ? (Header *) memory - 1 : NULL;
}

static gpointer
register_block (NwArena *self, Header *header, gboolean is_new)
{
  if (is_new)
    {
      *header = (Header){ .index = self->blocks->len };
      g_ptr_array_add (self->blocks, header);
    }
  else
    self->blocks->pdata[header->index] = header;

  return header + 1;
}

/* Large tables are read at random, and with small pages spend their time on address translation. */
static void
prefer_huge_pages (gpointer memory, gsize size)
{
#ifdef MADV_HUGEPAGE
  const gsize into_page = (guintptr) memory % (gsize) sysconf (_SC_PAGESIZE);

  if (size >= 2 * HUGE_PAGE_SIZE)
    madvise ((guint8 *) memory - into_page, size + into_page, MADV_HUGEPAGE);
#endif
}

static gpointer
allocate (NwArena *self, gpointer memory, gsize size, gboolean zeroed)
{
  Header *header = get_header (memory);
  const gsize claimed = header != NULL ? header->claimed : 0;
  const gsize extra = size > claimed ? size - claimed : 0;
  gpointer result;

  if (!nw_budget_claim (self->budget, extra))
    return NULL;

  header = zeroed ? g_try_malloc0 (sizeof (Header) + size)
                  : g_try_realloc (header, sizeof (Header) + size);
  if (header == NULL)
    {
      nw_budget_release (self->budget, extra);
      nw_budget_fail (self->budget, NW_CHECK_ERROR_MEMORY, _ ("the machine ran out of memory"));
      return NULL;
    }

  prefer_huge_pages (header, sizeof (Header) + size);
  result = register_block (self, header, memory == NULL);
  header->claimed += extra;
  self->claimed += extra;

  return result;
}

gpointer
nw_arena_alloc0 (NwArena *self, gsize size)
{
  return allocate (self, NULL, size, TRUE);
}

gpointer
nw_arena_try_resize (NwArena *self, gpointer memory, gsize size)
{
  return allocate (self, memory, size, FALSE);
}

gpointer
nw_arena_resize (NwArena *self, gpointer memory, gsize size)
{
  gpointer result = nw_arena_try_resize (self, memory, size);

  if (result != NULL)
    return result;

  return register_block (self, g_realloc (get_header (memory), sizeof (Header) + size),
                         memory == NULL);
}

void
nw_arena_release (NwArena *self, gpointer memory)
{
  Header *header = get_header (memory);

  if (header == NULL)
    return;

  nw_budget_release (self->budget, header->claimed);
  self->claimed -= header->claimed;
  self->blocks->pdata[header->index] = NULL;
  g_free (header);
}

gsize
nw_arena_detach (NwArena *self)
{
  if (self->budget != NULL)
    nw_budget_release (self->budget, self->claimed);
  self->budget = NULL;

  return self->claimed;
}
