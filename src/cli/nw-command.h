/* The commands of nestwork-cli. Each has its file in commands/, and its line in main.c. */

#pragma once

#include <glib.h>

typedef enum
{
  NW_EXIT_SUCCESS = 0,
  NW_EXIT_FAILED_CHECK = 1,
  NW_EXIT_BAD_INPUT = 2,
  NW_EXIT_UNKNOWN = 3,
} NwExitStatus;

#define NW_CLI_ERROR (nw_cli_error_quark ())
GQuark nw_cli_error_quark (void);

typedef enum
{
  NW_CLI_ERROR_FAILED,
  NW_CLI_ERROR_REPORTED, /* diagnostics have said all there is to say */
} NwCliError;

/* Each of these sets @error and gives NW_EXIT_BAD_INPUT. A usage error points to --help. */
NwExitStatus nw_fail (GError **error, const char *format, ...) G_GNUC_PRINTF (2, 3);
NwExitStatus nw_fail_usage (GError **error, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* These read the @text of @option in the same way in every locale. */
gboolean nw_option_parse_count (const char *option, const char *text, guint min, guint max,
                                guint *value, GError **error);
gboolean nw_option_parse_amount (const char *option, const char *text, double *value,
                                 GError **error);

/* The arguments of the process, as it was given them. */
extern char **nw_command_line;

/* Options that several commands take. */
typedef enum
{
  NW_TAKES_JSON = 1 << 0,   /* nw-json.h */
  NW_TAKES_LIMITS = 1 << 1, /* nw-limits.h */
  NW_TAKES_FIGURE = 1 << 2, /* nw-drawing.h */
} NwSharedOptions;

typedef struct
{
  const char *name;

  /* Marked for translation. */
  const char *synopsis;
  const char *summary;
  const char *details;

  const GOptionEntry *options; /* or NULL */
  NwSharedOptions shared_options;
  guint min_arguments;
  guint max_arguments;

  /* @arguments ends with NULL. An @error is printed, and makes the status NW_EXIT_BAD_INPUT, or
   * NW_EXIT_UNKNOWN if it is a limit or a cancellation. */
  NwExitStatus (*run) (const char *const *arguments, GError **error);
} NwCommand;

extern const NwCommand nw_command_accepts;
extern const NwCommand nw_command_check;
extern const NwCommand nw_command_compile;
extern const NwCommand nw_command_derive;
extern const NwCommand nw_command_eliminate_collapse;
extern const NwCommand nw_command_eval;
extern const NwCommand nw_command_export;
extern const NwCommand nw_command_import;
extern const NwCommand nw_command_nested_tree;
extern const NwCommand nw_command_nestify;
extern const NwCommand nw_command_split;
extern const NwCommand nw_command_to_mso;
