#include "config.h"

#include <glib/gi18n.h>
#include <locale.h>

#include "cli/nw-command.h"
#include "cli/nw-drawing.h"
#include "cli/nw-input.h"
#include "cli/nw-json.h"
#include "cli/nw-limits.h"
#include "cli/nw-output.h"

char **nw_command_line;

static const NwCommand *const commands[] = {
  &nw_command_check,
  &nw_command_eval,
  &nw_command_accepts,
  &nw_command_export,
  &nw_command_import,
  &nw_command_compile,
  &nw_command_nestify,
  &nw_command_derive,
  &nw_command_split,
  &nw_command_nested_tree,
  &nw_command_eliminate_collapse,
  &nw_command_to_mso,
};

static void
set_up_language (void)
{
  const char *folder = g_getenv ("NESTWORK_LOCALEDIR");

  setlocale (LC_ALL, "");
  bindtextdomain (GETTEXT_PACKAGE, folder != NULL ? folder : NW_LOCALEDIR);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
}

static void
print_overview (void)
{
  nw_out ("%s\n  nestwork-cli %s\n\n%s\n\n%s\n", _ ("Usage:"), _ ("COMMAND [OPTION…] ARGUMENT…"),
          _ ("Check and draw order-2 collapsible pushdown systems and their nested words."),
          _ ("Commands:"));
  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    nw_out ("  %-20s%s\n", commands[i]->name, _ (commands[i]->summary));

  nw_out ("\n%s\n", _ ("FILE is one of these, or - for standard input:"));
  for (NwFileKind kind = 0; kind < NW_N_FILE_KINDS; kind++)
    {
      const NwFileFormat *format = nw_file_kind_get_format (kind);
      g_autofree char *extensions = g_strjoinv (" .", (char **) format->extensions);

      nw_out ("  .%-19s%s\n", extensions, _ (format->name));
    }

  nw_out ("\n%s\n", _ ("“nestwork-cli COMMAND --help” says more."));
}

static const NwCommand *
find_command (const char *name, GError **error)
{
  const char *names[G_N_ELEMENTS (commands) + 1] = { NULL };
  g_autofree char *list = NULL;

  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    {
      if (g_str_equal (commands[i]->name, name))
        return commands[i];
      names[i] = commands[i]->name;
    }

  list = g_strjoinv (", ", (char **) names);
  nw_fail_usage (error, _ ("“%s” is not a command; there are: %s"), name, list);
  return NULL;
}

static GOptionContext *
create_context (const NwCommand *command)
{
  GOptionContext *context = g_option_context_new (command->synopsis);

  /* GLib's own --help would exit without noticing a failed write. */
  g_option_context_set_help_enabled (context, FALSE);
  g_option_context_set_translation_domain (context, GETTEXT_PACKAGE);
  g_option_context_set_summary (context, command->summary);
  g_option_context_set_description (context, command->details);

  if (command->options != NULL)
    g_option_context_add_main_entries (context, command->options, GETTEXT_PACKAGE);
  if (command->shared_options & NW_TAKES_FIGURE)
    g_option_context_add_main_entries (context, nw_drawing_options, GETTEXT_PACKAGE);
  if (command->shared_options & NW_TAKES_LIMITS)
    g_option_context_add_main_entries (context, nw_limit_options, GETTEXT_PACKAGE);
  if (command->shared_options & NW_TAKES_JSON)
    g_option_context_add_main_entries (context, nw_json_options, GETTEXT_PACKAGE);
  g_option_context_add_main_entries (context, nw_input_options, GETTEXT_PACKAGE);

  return context;
}

/* @argv starts with the command's name. */
static NwExitStatus
run_command (const NwCommand *command, char **argv, GError **error)
{
  g_autoptr (GOptionContext) context = create_context (command);
  g_autofree char *program = g_strconcat ("nestwork-cli ", command->name, NULL);
  g_auto (GStrv) arguments = NULL;
  gboolean wants_help = FALSE;
  /* As file names, arguments keep their bytes: UTF-8 names then work in the C locale too. */
  const GOptionEntry common[] = {
    { "help", 'h', 0, G_OPTION_ARG_NONE, &wants_help, N_ ("Show this help") },
    { G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &arguments },
    G_OPTION_ENTRY_NULL,
  };
  int argc = (int) g_strv_length (argv);
  g_autoptr (GError) fault = NULL;
  gboolean is_parsed;
  guint n_arguments;

  g_set_prgname (program);
  g_option_context_add_main_entries (context, common, GETTEXT_PACKAGE);
  is_parsed = g_option_context_parse (context, &argc, &argv, &fault);

  /* Only a program that can draw knows the options of figures. */
  if ((command->shared_options & NW_TAKES_FIGURE) && (!is_parsed || wants_help) &&
      !nw_drawing_load (error))
    return NW_EXIT_BAD_INPUT;
  if (!is_parsed)
    {
      g_propagate_error (error, g_steal_pointer (&fault));
      return NW_EXIT_BAD_INPUT;
    }

  if (wants_help)
    {
      g_autofree char *help = g_option_context_get_help (context, TRUE, NULL);

      nw_out ("%s\n", g_strchomp (help));
      return NW_EXIT_SUCCESS;
    }

  n_arguments = arguments == NULL ? 0 : g_strv_length (arguments);
  if (arguments == NULL || n_arguments < command->min_arguments)
    return nw_fail_usage (error, _ ("too few arguments; expected %s"), _ (command->synopsis));
  if (n_arguments > command->max_arguments)
    return nw_fail_usage (error, _ ("unexpected argument “%s”; expected %s"),
                          arguments[command->max_arguments], _ (command->synopsis));

  return command->run ((const char *const *) arguments, error);
}

static NwExitStatus
dispatch (int argc, char **argv, GError **error)
{
  const NwCommand *command;

  if (argc < 2)
    return nw_fail_usage (error, _ ("no command was given"));

  if (g_strv_contains ((const char *const[]){ "--help", "-h", "help", NULL }, argv[1]))
    {
      if (argc > 2)
        return dispatch (3, (char *[]){ argv[0], argv[2], (char[]){ "--help" }, NULL }, error);
      print_overview ();
      return NW_EXIT_SUCCESS;
    }

  if (g_str_equal (argv[1], "--version"))
    {
      nw_out ("nestwork-cli %s\n", NW_VERSION);
      return NW_EXIT_SUCCESS;
    }

  command = find_command (argv[1], error);

  return command == NULL ? NW_EXIT_BAD_INPUT : run_command (command, argv + 1, error);
}

static NwExitStatus
report_error (const GError *error)
{
  g_autofree char *message = g_utf8_make_valid (error->message, -1);

  if (!g_error_matches (error, NW_CLI_ERROR, NW_CLI_ERROR_REPORTED))
    g_printerr (_ ("nestwork-cli: error: %s\n"), message);
  if (error->domain == G_OPTION_ERROR)
    g_printerr (_ ("Try “%s --help”.\n"), g_get_prgname ());

  return nw_error_is_limit (error) ? NW_EXIT_UNKNOWN : NW_EXIT_BAD_INPUT;
}

int
main (int argc, char **argv)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GError) output_error = NULL;
  g_auto (GStrv) command_line = g_strdupv (argv);
  NwExitStatus status;

  /* Files are local, and loading GIO's modules for remote ones would slow the start. */
  g_setenv ("GIO_USE_VFS", "local", TRUE);
  g_set_prgname ("nestwork-cli");
  nw_command_line = command_line;
  set_up_language ();
  nw_output_start ();

  status = dispatch (argc, argv, &error);

  if (!nw_output_finish (&output_error))
    return report_error (output_error);

  return error != NULL ? report_error (error) : status;
}
