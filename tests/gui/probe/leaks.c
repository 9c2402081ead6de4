/* Leaks of GLib and GTK that no suppression can name: without frame pointers, their stacks end at
 * g_malloc(), as ours do. */

#define _GNU_SOURCE /* for RTLD_NEXT */

#include "nw-probe.h"

#include <dlfcn.h>
#include <gtksourceview/gtksource.h>

/* GLib's table of quarks grows by this much, and leaves the old one behind on purpose. */
#define QUARK_TABLE_STEP (2048 * sizeof (char *))
#define MAX_QUARK_TABLE (4 * QUARK_TABLE_STEP)

/* These two are NULL without a sanitizer. */
__attribute__ ((weak)) void __lsan_ignore_object (const volatile void *block);
__attribute__ ((weak)) int
__sanitizer_install_malloc_and_free_hooks (void (*allocated) (const volatile void *, size_t),
                                           void (*freed) (const volatile void *));

int __lsan_is_turned_off (void);

/* The file chooser leaks. */
int
__lsan_is_turned_off (void)
{
  return nw_probe_has_seen_file_chooser ();
}

GtkSourceCompletion *__real_gtk_source_view_get_completion (GtkSourceView *view);
GtkSourceCompletion *__wrap_gtk_source_view_get_completion (GtkSourceView *view);

/* A completion does not free its font and its list of providers, so none is ever finalized. */
GtkSourceCompletion *
__wrap_gtk_source_view_get_completion (GtkSourceView *view)
{
  GtkSourceCompletion *completion = __real_gtk_source_view_get_completion (view);

  if (__lsan_ignore_object != NULL)
    __lsan_ignore_object (g_slist_prepend (NULL, g_object_ref (completion)));

  return completion;
}

/* GTK leaks the task of a paste that fails, as from an empty clipboard. */
GTask *
g_task_new (gpointer source_object, GCancellable *cancellable, GAsyncReadyCallback callback,
            gpointer callback_data)
{
  GTask *(*const original) (gpointer, GCancellable *, GAsyncReadyCallback, gpointer) =
      dlsym (RTLD_NEXT, "g_task_new");
  GTask *task = original (source_object, cancellable, callback, callback_data);

  if (__lsan_ignore_object != NULL && GDK_IS_CLIPBOARD (source_object))
    __lsan_ignore_object (task);

  return task;
}

static void
note_allocation (const volatile void *block, size_t size)
{
  if (size > 0 && size <= MAX_QUARK_TABLE && size % QUARK_TABLE_STEP == 0)
    __lsan_ignore_object (block);
}

static void
note_free (const volatile void *block)
{
}

static void
forgive_quark_tables (void)
{
  if (__sanitizer_install_malloc_and_free_hooks != NULL)
    __sanitizer_install_malloc_and_free_hooks (note_allocation, note_free);
}

/* A constructor would run after GLib's own, which makes the first table. */
__attribute__ ((section (".preinit_array"),
                used)) static void (*const run_first) (void) = forgive_quark_tables;
