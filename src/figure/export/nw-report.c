#include "config.h"

#include "figure/export/nw-report.h"

#include <glib/gi18n.h>

#include "checker/nw-describe.h"
#include "figure/export/nw-figure.h"
#include "figure/export/nw-pages.h"
#include "figure/run/nw-highlights.h"
#include "figure/run/nw-run-layout.h"
#include "syntax/nw-print.h"

/* Points to a unit. */
#define FIGURE_SCALE 0.62
#define FIGURE_WIDTH (NW_PAGES_TEXT_WIDTH / FIGURE_SCALE)

#define NAME_COLUMN_WIDTH 135.0

/* A longer witness is shown as an overview, and an excerpt in full. */
#define MAX_WHOLE_WITNESS 240
#define MAX_LISTED_LINES 1000
#define EXCERPT_LENGTH 48

typedef struct
{
  NwPages *pages;
  const NwSpec *spec;
  GCancellable *cancellable;
} Report;

static void
add_taken (const Report *self, NwParagraphKind kind, NwInk ink, char *text)
{
  if (text != NULL)
    nw_pages_add_paragraph (self->pages, kind, ink, g_strchomp (text));
  g_free (text);
}

static NwCoverage
get_coverage (const NwReportEntry *entry)
{
  return entry->coverage != NW_COVERAGE_UNDETERMINED ? entry->coverage : entry->result->coverage;
}

static char *
describe_entry (const NwReportEntry *entry)
{
  if (entry->result == NULL)
    return g_strdup (_ ("not run"));

  return nw_describe_result (entry->query, entry->result, get_coverage (entry));
}

static NwInk
get_verdict_ink (const NwReportEntry *entry)
{
  NwVerdict verdict = entry->result != NULL ? entry->result->verdict : NW_VERDICT_UNKNOWN;

  if (verdict == NW_VERDICT_UNKNOWN)
    return NW_INK_MUTED;
  if (entry->query->decides_scheme)
    return nw_verdict_has_witness (verdict) ? NW_INK_BAD : NW_INK_GOOD;
  if (verdict == NW_VERDICT_VIOLATED)
    return NW_INK_BAD;

  return verdict == NW_VERDICT_HOLDS ? NW_INK_GOOD : NW_INK_TEXT;
}

static void
add_summary (const Report *self, const NwReportEntry *entries, guint n_entries)
{
  nw_pages_add_paragraph (self->pages, NW_PARAGRAPH_SECTION, NW_INK_TEXT, _ ("Summary"));
  if (n_entries == 0)
    nw_pages_add_paragraph (self->pages, NW_PARAGRAPH_BODY, NW_INK_MUTED,
                            _ ("There are no checks."));

  for (guint i = 0; i < n_entries; i++)
    {
      g_autofree char *outcome = describe_entry (&entries[i]);

      nw_pages_add_row (self->pages, entries[i].check->name, NAME_COLUMN_WIDTH,
                        get_verdict_ink (&entries[i]), outcome);
    }
}

static gboolean
is_shown (const NwDeclaration *declaration, const NwReportEntry *entries, guint n_entries)
{
  for (guint i = 0; i < n_entries; i++)
    if (entries[i].check->check.system_name == declaration->name)
      return TRUE;

  return n_entries == 0;
}

/* With the numbers of its lines, which witnesses name. */
static void
add_listing (const Report *self, const NwSource *source)
{
  g_auto (GStrv) lines = g_strsplit (source->text, "\n", MAX_LISTED_LINES + 1);
  const int width = g_snprintf (NULL, 0, "%u", source->first_line + g_strv_length (lines));
  GString *listing = g_string_new (NULL);

  for (guint i = 0; lines[i] != NULL; i++)
    g_string_append_printf (listing, "%s%*u %s", i > 0 ? "\n" : "", width, source->first_line + i,
                            i < MAX_LISTED_LINES ? lines[i] : "…");

  add_taken (self, NW_PARAGRAPH_LISTING, NW_INK_TEXT, g_string_free (listing, FALSE));
}

static void
add_programs (const Report *self, const NwReportEntry *entries, guint n_entries)
{
  gboolean is_first = TRUE;

  for (guint i = 0; i < nw_spec_get_n_declarations (self->spec); i++)
    {
      const NwDeclaration *declaration = nw_spec_get_declaration (self->spec, i);

      if (declaration->program == NULL || !is_shown (declaration, entries, n_entries))
        continue;

      nw_pages_reserve (self->pages, 120);
      if (is_first)
        nw_pages_add_paragraph (self->pages, NW_PARAGRAPH_SECTION, NW_INK_TEXT, _ ("Programs"));
      is_first = FALSE;
      nw_pages_add_paragraph (self->pages, NW_PARAGRAPH_HEADING, NW_INK_TEXT, declaration->name);
      add_listing (self, declaration->program->source);
    }
}

static void
add_systems (const Report *self, const NwReportEntry *entries, guint n_entries)
{
  gboolean is_first = TRUE;

  for (guint i = 0; i < nw_spec_get_n_declarations (self->spec); i++)
    {
      const NwDeclaration *declaration = nw_spec_get_declaration (self->spec, i);
      g_autoptr (NwFigure) figure = NULL;
      const NwScene *scene;

      if (declaration->system != NULL && is_shown (declaration, entries, n_entries))
        figure =
            nw_figure_draw (&(NwSubject){ .system = declaration->system },
                            &(NwFigureOptions){ .view = NW_VIEW_SYSTEM }, self->cancellable, NULL);
      if (figure == NULL)
        continue;

      scene = figure->pages->pdata[0];
      nw_pages_reserve (self->pages,
                        nw_pages_measure_figure (scene, FIGURE_SCALE) + (is_first ? 75 : 35));
      if (is_first)
        nw_pages_add_paragraph (self->pages, NW_PARAGRAPH_SECTION, NW_INK_TEXT, _ ("Systems"));
      is_first = FALSE;
      nw_pages_add_paragraph (self->pages, NW_PARAGRAPH_HEADING, NW_INK_TEXT, declaration->name);
      nw_pages_add_figure (self->pages, scene, FIGURE_SCALE, NAN);
    }
}

/* Appends a line for each definition that @formula uses and that is not yet in @seen. */
static void
append_definitions (const Report *self, GString *out, const NwFormula *formula, GHashTable *seen)
{
  if (formula->kind == NW_FORMULA_REFERENCE)
    {
      const NwDeclaration *declaration = nw_spec_find (self->spec, formula->name);

      /* The predefined nodes have no declaration. */
      if (declaration == NULL || !g_hash_table_add (seen, (gpointer) formula->name))
        return;

      g_string_append_c (out, '\n');
      nw_print_name (out, declaration->name);
      for (guint i = 0; i < declaration->n_parameters; i++)
        g_string_append_printf (out, "%s%s", i == 0 ? "(" : ", ", declaration->parameters[i]);
      g_string_append (out, declaration->n_parameters > 0 ? ") = " : " = ");
      nw_print_formula (out, declaration->formula, NW_NOTATION_UNICODE, self->spec);
    }

  for (guint i = 0; i < formula->n_children; i++)
    append_definitions (self, out, formula->children[i], seen);
}

static char *
describe_question (const Report *self, const NwCheckDeclaration *check)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);
  GString *out = g_string_new (NULL);

  nw_print_check (out, check);
  if (check->query->sentence != NULL)
    append_definitions (self, out, check->query->sentence, seen);
  if (check->query->assumption != NULL)
    append_definitions (self, out, check->query->assumption, seen);

  return g_string_free (out, FALSE);
}

static void
add_overview (const Report *self, NwRunLayoutOptions options, const NwAnnotations *annotations)
{
  g_autoptr (NwRunLayout) layout = NULL;
  g_autoptr (NwScene) scene = NULL;
  NwViewport viewport = { .region = NW_BOX (-8, -1e6, FIGURE_WIDTH, 1e6), .scale = 1 };

  options.parts = NW_RUN_PART_NUMBERS | NW_RUN_PART_STACKS;
  layout = nw_run_layout_new (&options);
  viewport.squeeze = FIGURE_WIDTH / nw_run_layout_get_bounds (layout, NULL).right;
  scene = nw_run_layout_draw_viewport (layout, annotations, &viewport);
  nw_pages_add_figure (self->pages, scene, FIGURE_SCALE, NAN);
}

static void
add_rows (const Report *self, const NwRunLayoutOptions *options, const NwAnnotations *annotations,
          guint first, guint last)
{
  g_autoptr (NwRunLayout) layout = nw_run_layout_new (options);
  g_autoptr (GPtrArray) rows =
      nw_run_layout_draw_rows (layout, annotations, first, last, FIGURE_WIDTH);
  double left = 0;

  for (guint i = 0; i < rows->len; i++)
    left = fmin (left, nw_scene_get_bounds (rows->pdata[i]).left);
  for (guint i = 0; i < rows->len; i++)
    nw_pages_add_figure (self->pages, rows->pdata[i], FIGURE_SCALE,
                         rows->len > 1 ? left : (double) NAN);
}

static void
add_witness (const Report *self, const NwQuery *query, const NwResult *result)
{
  NwRunLayoutOptions options = { result->witness, nw_result_get_system (result, query),
                                 result->transitions, NW_RUN_PARTS_WORD | NW_RUN_PART_STATES };
  guint length = nw_word_get_length (result->witness);
  /* A witness is worth showing even if explaining it runs into a limit. */
  g_autoptr (NwHighlights) highlights =
      query->sentence != NULL
          ? nw_highlights_new (query->sentence, result->witness, self->cancellable, NULL)
          : NULL;
  const NwAnnotations *annotations = highlights != NULL ? highlights->annotations : NULL;
  guint first = 0;
  guint last = length - 1;

  if (length > MAX_WHOLE_WITNESS)
    {
      if (highlights != NULL && highlights->culprit != NW_NONE)
        first = MIN (MAX (highlights->culprit, EXCERPT_LENGTH / 2) - EXCERPT_LENGTH / 2,
                     length - EXCERPT_LENGTH);
      last = first + EXCERPT_LENGTH - 1;
      add_taken (self, NW_PARAGRAPH_NOTE, NW_INK_MUTED,
                 g_strdup_printf (_ ("The whole word in outline, then positions %u to %u in full."),
                                  first, last));
      add_overview (self, options, annotations);
    }

  add_rows (self, &options, annotations, first, last);
  if (highlights != NULL)
    add_taken (self, NW_PARAGRAPH_CODE, NW_INK_MUTED, g_steal_pointer (&highlights->text));
}

static void
add_check (const Report *self, const NwReportEntry *entry)
{
  const NwCheckDeclaration *check = &entry->check->check;
  const NwResult *result = entry->result;

  nw_pages_reserve (self->pages, result != NULL && result->witness != NULL ? 200 : 0);
  nw_pages_add_paragraph (self->pages, NW_PARAGRAPH_HEADING, NW_INK_TEXT, entry->check->name);
  add_taken (self, NW_PARAGRAPH_CODE, NW_INK_TEXT, describe_question (self, check));
  add_taken (self, NW_PARAGRAPH_BODY, get_verdict_ink (entry), describe_entry (entry));
  if (result == NULL)
    return;

  add_taken (self, NW_PARAGRAPH_NOTE, NW_INK_MUTED,
             nw_describe_caveat (entry->query, result, get_coverage (entry)));
  add_taken (self, NW_PARAGRAPH_BODY, NW_INK_BAD,
             nw_describe_expectation (entry->query, result, check->expected));
  if (result->witness != NULL)
    add_witness (self, entry->query, result);
}

GBytes *
nw_report_write (const char *title, const NwSpec *spec, const NwReportEntry *entries,
                 guint n_entries, GCancellable *cancellable, GError **error)
{
  g_autofree char *valid_title = g_utf8_make_valid (title, -1);
  Report report = { nw_pages_new (valid_title), spec, cancellable };
  g_autoptr (GBytes) file = NULL;

  nw_pages_add_paragraph (report.pages, NW_PARAGRAPH_TITLE, NW_INK_TEXT, valid_title);
  add_taken (&report, NW_PARAGRAPH_NOTE, NW_INK_MUTED,
             /* Translators: %s is a version number. */
             g_strdup_printf (_ ("Checked with Nestwork %s. Order-1 arcs are blue with one "
                                 "arrowhead, order-2 arcs red with two."),
                              NW_VERSION));
  add_summary (&report, entries, n_entries);
  add_programs (&report, entries, n_entries);
  add_systems (&report, entries, n_entries);

  if (n_entries > 0)
    {
      nw_pages_reserve (report.pages, 240);
      nw_pages_add_paragraph (report.pages, NW_PARAGRAPH_SECTION, NW_INK_TEXT, _ ("Checks"));
    }
  for (guint i = 0; i < n_entries && !g_cancellable_is_cancelled (cancellable); i++)
    add_check (&report, &entries[i]);

  file = nw_pages_finish (report.pages, error);
  if (file == NULL || g_cancellable_set_error_if_cancelled (cancellable, error))
    return NULL;

  return g_steal_pointer (&file);
}
