/* Keeps LeakSanitizer from reporting what GLib does with many interned names. */

#include <glib.h>

void __lsan_disable (void) __attribute__ ((weak));
void __lsan_enable (void) __attribute__ ((weak));
const char *__real_g_intern_string (const char *string);
const char *__wrap_g_intern_string (const char *string);

/* GLib leaks its table of interned strings on purpose each time it outgrows it, from a stack that
 * no suppression can name. The linker sends the tests' calls through here. */
const char *
__wrap_g_intern_string (const char *string)
{
  const char *interned;

  if (__lsan_disable == NULL)
    return __real_g_intern_string (string);

  __lsan_disable ();
  interned = __real_g_intern_string (string);
  __lsan_enable ();
  return interned;
}

/* The first such table is made as GLib is loaded, which is between these two. */
static void
ignore_leaks (void)
{
  if (__lsan_disable != NULL)
    __lsan_disable ();
}

__attribute__ ((used,
                section (".preinit_array"))) static void (*before_libraries) (void) = ignore_leaks;

__attribute__ ((constructor)) static void
heed_leaks (void)
{
  if (__lsan_enable != NULL)
    __lsan_enable ();
}
