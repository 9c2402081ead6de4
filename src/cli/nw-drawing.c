#include "cli/nw-drawing.h"

#include <glib/gi18n.h>

#include "cli/nw-command.h"
#include "cli/nw-json.h"
#include "cli/nw-limits.h"
#include "cli/nw-output.h"
#include "figure/export/nw-export.h"
#include "logic/nw-runs.h"

static char *output_path;
static char *system_name;
static char *highlighted_formula;
static gboolean has_view;
static gboolean has_format;
static NwFigureOptions options = NW_FIGURE_OPTIONS_DEFAULT;

static gboolean
parse_format (const char *option, const char *text, gpointer data, GError **error)
{
  has_format = nw_format_parse (text, &options.format);
  if (!has_format)
    nw_fail_usage (error, _ ("%s takes pdf, svg, png, tikz or dot, not “%s”"), option, text);

  return has_format;
}

static gboolean
parse_typeface (const char *option, const char *text, gpointer data, GError **error)
{
  options.typeface = g_ascii_strcasecmp (text, "paper") == 0 ? NW_TYPEFACE_PAPER : NW_TYPEFACE_SANS;
  if (options.typeface == NW_TYPEFACE_PAPER || g_ascii_strcasecmp (text, "sans") == 0)
    return TRUE;

  nw_fail_usage (error, _ ("%s takes sans or paper, not “%s”"), option, text);
  return FALSE;
}

static gboolean
parse_type_size (const char *option, const char *text, gpointer data, GError **error)
{
  return nw_option_parse_amount (option, text, &options.type_size, error);
}

static gboolean
parse_width (const char *option, const char *text, gpointer data, GError **error)
{
  if (g_str_equal (text, "one-column"))
    options.width = NW_WIDTH_OF_ONE_COLUMN;
  else if (g_str_equal (text, "two-columns"))
    options.width = NW_WIDTH_OF_TWO_COLUMNS;
  else if (!nw_option_parse_amount (option, text, &options.width, NULL))
    {
      nw_fail_usage (error, _ ("%s takes millimetres, one-column or two-columns, not “%s”"), option,
                     text);
      return FALSE;
    }

  return TRUE;
}

static gboolean
parse_view (const char *option, const char *text, gpointer data, GError **error)
{
  has_view = TRUE;

  return nw_view_parse (text, &options.view, error);
}

static gboolean
parse_range_end (const char *text, guint *end)
{
  guint64 number = *end;

  if (*text != '\0' && !g_ascii_string_to_unsigned (text, 10, 0, NW_NONE - 1, &number, NULL))
    return FALSE;

  *end = (guint) number;
  return TRUE;
}

static gboolean
parse_range (const char *option, const char *text, gpointer data, GError **error)
{
  g_auto (GStrv) ends = g_strsplit (text, "..", -1);

  if (g_strv_length (ends) == 2 && parse_range_end (ends[0], &options.first) &&
      parse_range_end (ends[1], &options.last) && options.first <= options.last)
    return TRUE;

  nw_fail_usage (error, _ ("%s takes two increasing positions, such as 10..25, not “%s”"), option,
                 text);
  return FALSE;
}

static gboolean
parse_wrap (const char *option, const char *text, gpointer data, GError **error)
{
  return nw_option_parse_amount (option, text, &options.wrap_width, error);
}

static gboolean
parse_resolution (const char *option, const char *text, gpointer data, GError **error)
{
  return nw_option_parse_amount (option, text, &options.resolution, error);
}

const GOptionEntry nw_drawing_options[] = {
  { "output", 'o', 0, G_OPTION_ARG_FILENAME, &output_path,
    N_ ("Write a figure: .pdf, .svg, .png, .tex for TikZ, .dot, or - for standard output"),
    N_ ("OUT") },
  { "format", 0, 0, G_OPTION_ARG_CALLBACK, parse_format,
    /* Translators: keep the names of the formats as they are. */
    N_ ("pdf, svg, png, tikz or dot, whatever OUT is called"), N_ ("FORMAT") },
  { "view", 0, 0, G_OPTION_ARG_CALLBACK, parse_view,
    /* Translators: keep the names of the views as they are. */
    N_ ("system, word, timeline, split-tree, stt, nested-tree, grid or slides"), N_ ("VIEW") },
  { "typeface", 0, 0, G_OPTION_ARG_CALLBACK, parse_typeface,
    /* Translators: keep "sans" and "paper" as they are. */
    N_ ("sans (default), or paper for the fonts of LaTeX"), N_ ("NAME") },
  { "type-size", 0, 0, G_OPTION_ARG_CALLBACK, parse_type_size,
    N_ ("The size of the type in points"), N_ ("PT") },
  { "width", 0, 0, G_OPTION_ARG_CALLBACK, parse_width,
    /* Translators: keep "one-column" and "two-columns" as they are. */
    N_ ("Fit the figure to this many millimetres, to one-column or to two-columns"), N_ ("MM") },
  { "unfold", 0, 0, G_OPTION_ARG_NONE, &options.is_unfolded,
    N_ ("Show the states inside a system’s folded moves") },
  { "black-and-white", 0, 0, G_OPTION_ARG_NONE, &options.is_black_and_white,
    N_ ("Tell the two orders apart by dashes, not by colour") },
  { "no-numbers", 0, G_OPTION_FLAG_REVERSE, G_OPTION_ARG_NONE, &options.shows_numbers,
    N_ ("Leave out the position numbers") },
  { "no-labels", 0, G_OPTION_FLAG_REVERSE, G_OPTION_ARG_NONE, &options.shows_labels,
    N_ ("Leave out the labels") },
  { "no-states", 0, G_OPTION_FLAG_REVERSE, G_OPTION_ARG_NONE, &options.shows_states,
    N_ ("Leave out the states") },
  { "range", 0, 0, G_OPTION_ARG_CALLBACK, parse_range, N_ ("Draw only these positions"),
    N_ ("FIRST..LAST") },
  { "wrap", 0, 0, G_OPTION_ARG_CALLBACK, parse_wrap,
    N_ ("Wrap a word into rows of this width in millimetres"), N_ ("MM") },
  { "highlights", 0, 0, G_OPTION_ARG_NONE, &options.shows_highlights,
    N_ ("Mark on a witness why the check’s formula fails or holds") },
  { "formula", 0, 0, G_OPTION_ARG_FILENAME, &highlighted_formula,
    N_ ("Mark on the word why this sentence fails or holds"), N_ ("FORMULA") },
  { "system", 0, 0, G_OPTION_ARG_FILENAME, &system_name,
    N_ ("Show the states of this system’s run on the word"), N_ ("SYSTEM") },
  { "fragment", 0, 0, G_OPTION_ARG_NONE, &options.is_fragment,
    N_ ("TikZ: write only the picture, not a whole document") },
  { "outlines", 0, 0, G_OPTION_ARG_NONE, &options.has_outlines,
    N_ ("SVG: draw text as outlines, which need no font") },
  { "dpi", 0, 0, G_OPTION_ARG_CALLBACK, parse_resolution,
    N_ ("PNG: pixels to the inch (default: 192)"), "N" },
  G_OPTION_ENTRY_NULL,
};

gboolean
nw_drawing_load (GError **error)
{
  return TRUE;
}

/* A command that need not draw is handed over only if it was given an option of figures. */
gboolean
nw_drawing_is_wanted (void)
{
  return TRUE;
}

static gboolean
is_for_standard_output (void)
{
  return g_str_equal (output_path, "-");
}

gboolean
nw_drawing_require_output (GError **error)
{
  if (output_path == NULL)
    nw_fail_usage (error, _ ("the file to write is missing, as in -o figure.pdf"));
  else if (is_for_standard_output () && !has_format)
    nw_fail_usage (error, _ ("-o - needs --format, as in --format svg"));
  else if (is_for_standard_output () && nw_json_is_wanted ())
    nw_fail_usage (error, _ ("-o - and --json cannot both write to standard output"));
  else
    return has_format || nw_format_from_path (output_path, &options.format, error);

  return FALSE;
}

/* Makes @subject a run of the system that --system names. The result holds its transitions. */
static NwReading *
follow_system (NwSubject *subject, const NwSpec *spec, GError **error)
{
  const NwDeclaration *declaration = nw_input_find (spec, system_name, NW_WANT_SYSTEM, error);
  NwMeter meter = nw_limits_start_meter ();
  g_autoptr (NwReading) reading = NULL;
  g_autofree char *reason = NULL;

  if (declaration != NULL)
    reading = nw_system_read_word (declaration->system, subject->word, &meter, error);
  if (reading == NULL)
    return NULL;

  if (reading->length == nw_word_get_length (subject->word))
    {
      subject->system = declaration->system;
      subject->transitions = reading->transitions;
      return g_steal_pointer (&reading);
    }

  reason = nw_reading_describe (reading, declaration->system, subject->word);
  nw_fail (error, _ ("the word is no run of “%s”. %s"), declaration->name, reason);
  return NULL;
}

static NwFormula *
parse_highlighted_sentence (const NwTarget *target, GError **error)
{
  NwSort sort;
  g_autoptr (NwFormula) formula =
      nw_target_parse_formula (target, highlighted_formula, &sort, error);

  if (formula == NULL || sort != NW_SORT_NODE)
    return g_steal_pointer (&formula);

  nw_fail (error, _ ("--formula takes a sentence; put E or A before a node formula"));
  return NULL;
}

static gboolean
write_figure (const NwSubject *subject, GError **error)
{
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GBytes) contents =
      nw_export_figure (subject, &options, warnings, nw_interrupt_watch (), error);
  g_autoptr (GFile) file = g_file_new_for_path (output_path);

  if (contents == NULL)
    return FALSE;

  for (guint i = 0; i < warnings->len; i++)
    g_printerr (_ ("nestwork-cli: warning: %s\n"), (const char *) warnings->pdata[i]);

  if (!is_for_standard_output ())
    return nw_export_save (contents, file, nw_interrupt_watch (), error);

  nw_out_bytes (contents);
  return TRUE;
}

gboolean
nw_drawing_write (const NwTarget *target, NwView default_view, GError **error)
{
  NwSubject subject = { .system = target->system,
                        .word = target->word,
                        .transitions = target->result != NULL ? target->result->transitions : NULL,
                        .sentence = target->sentence };
  g_autoptr (NwReading) reading = NULL;
  g_autoptr (NwFormula) sentence = NULL;

  if (!has_view)
    options.view =
        options.format == NW_FORMAT_DOT && subject.system != NULL ? NW_VIEW_SYSTEM : default_view;

  if (system_name != NULL)
    {
      if (target->spec == NULL || target->word == NULL)
        {
          nw_fail_usage (error, _ ("--system needs a document and a word"));
          return FALSE;
        }

      reading = follow_system (&subject, target->spec, error);
      if (reading == NULL)
        return FALSE;
    }

  if (highlighted_formula != NULL)
    {
      sentence = parse_highlighted_sentence (target, error);
      if (sentence == NULL)
        return FALSE;
      subject.sentence = sentence;
      options.shows_highlights = TRUE;
    }

  return write_figure (&subject, error);
}

gboolean
nw_drawing_require_report (const char *path, GError **error)
{
  NwFormat format;

  if (nw_format_from_path (path, &format, NULL) && format == NW_FORMAT_PDF)
    return TRUE;

  nw_fail_usage (error, _ ("a report is a PDF, so its name must end in .pdf"));
  return FALSE;
}

gboolean
nw_drawing_write_report (const char *path, const char *title, const NwSpec *spec,
                         const NwReportEntry *entries, guint n_entries, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GBytes) contents =
      nw_report_write (title, spec, entries, n_entries, nw_interrupt_watch (), error);

  return contents != NULL && nw_export_save (contents, file, nw_interrupt_watch (), error);
}
