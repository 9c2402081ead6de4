/* GLib makes its locks from futexes and atomics inside the library, where ThreadSanitizer cannot
 * see them. `./dev races` links each __wrap_ function here in place of GLib's, to tell it of the
 * order that they give. */

#include <glib.h>

void __tsan_acquire (const volatile void *address);
void __tsan_release (const volatile void *address);

const char *__tsan_default_suppressions (void);

/* G_DEFINE_QUARK() caches its value without a lock, since every thread writes the same one. */
const char *
__tsan_default_suppressions (void)
{
  return "race_top:^nw_*_quark$";
}

#define WRAP(type, name, parameters)                                                               \
  type __real_##name parameters;                                                                   \
  type __wrap_##name parameters;                                                                   \
  type __wrap_##name parameters

WRAP (void, g_mutex_lock, (GMutex * mutex))
{
  __real_g_mutex_lock (mutex);
  __tsan_acquire (mutex);
}

WRAP (void, g_mutex_unlock, (GMutex * mutex))
{
  __tsan_release (mutex);
  __real_g_mutex_unlock (mutex);
}

WRAP (void, g_cond_wait, (GCond * cond, GMutex *mutex))
{
  __tsan_release (mutex);
  __real_g_cond_wait (cond, mutex);
  __tsan_acquire (mutex);
}

WRAP (gboolean, g_cond_wait_until, (GCond * cond, GMutex *mutex, gint64 end_time))
{
  gboolean is_signalled;

  __tsan_release (mutex);
  is_signalled = __real_g_cond_wait_until (cond, mutex, end_time);
  __tsan_acquire (mutex);

  return is_signalled;
}

WRAP (void, g_once_init_leave, (volatile void *location, gsize result))
{
  __tsan_release (location);
  __real_g_once_init_leave (location, result);
}

WRAP (gboolean, g_once_init_enter, (volatile void *location))
{
  const gboolean is_first = __real_g_once_init_enter (location);

  __tsan_acquire (location);

  return is_first;
}

static _Thread_local GDestroyNotify pending_clear;

/* Whoever drops the last reference comes after all who dropped one before. */
static void
acquire_and_clear (gpointer box)
{
  __tsan_acquire (box);
  if (pending_clear != NULL)
    pending_clear (box);
}

WRAP (void, g_atomic_rc_box_release_full, (gpointer box, GDestroyNotify clear))
{
  pending_clear = clear;
  __tsan_release (box);
  __real_g_atomic_rc_box_release_full (box, acquire_and_clear);
}
