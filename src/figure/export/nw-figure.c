#include "config.h"

#include "figure/export/nw-export-private.h"

#include <glib/gi18n.h>

#include "figure/scene/nw-scene-private.h"
#include "logic/nw-call-stack.h"

/* In millimetres. */
#define MIN_WIDTH 30

/* In points. */
#define MIN_TYPE_SIZE 4
#define MAX_TYPE_SIZE 72

#define MAX_NAMED_CHARACTERS 8

G_DEFINE_QUARK (NwFigureError, nw_figure_error)

static const char *const view_keywords[NW_N_VIEWS + 1] = {
  [NW_VIEW_SYSTEM] = "system",     [NW_VIEW_WORD] = "word",
  [NW_VIEW_TIMELINE] = "timeline", [NW_VIEW_SPLIT_TREE] = "split-tree",
  [NW_VIEW_STT] = "stt",           [NW_VIEW_NESTED_TREE] = "nested-tree",
  [NW_VIEW_GRID] = "grid",         [NW_VIEW_SLIDES] = "slides",
};

const char *
nw_view_get_keyword (NwView view)
{
  return view_keywords[view];
}

gboolean
nw_view_parse (const char *keyword, NwView *view, GError **error)
{
  g_autofree char *keywords = g_strjoinv (", ", (char **) view_keywords);

  for (NwView candidate = 0; candidate < NW_N_VIEWS; candidate++)
    if (g_str_equal (keyword, view_keywords[candidate]))
      {
        *view = candidate;
        return TRUE;
      }

  g_set_error (error, NW_FIGURE_ERROR, NW_FIGURE_ERROR_BAD_OPTION,
               _ ("There is no view “%s”. The views are: %s"), keyword, keywords);

  return FALSE;
}

gboolean
nw_subject_has_view (const NwSubject *self, NwView view)
{
  if (view == NW_VIEW_SYSTEM)
    return self->system != NULL && self->system->n_states > 0 &&
           (self->word == NULL || !nw_word_has_moments (self->word));

  return self->word != NULL && nw_word_get_length (self->word) > 0;
}

gboolean
nw_subject_has_folds (const NwSubject *self, NwView view)
{
  if (nw_view_has_rows (view))
    return self->word_folds != NULL && self->word_folds->len > 0;
  if (view != NW_VIEW_SYSTEM && view != NW_VIEW_SLIDES)
    return view != NW_VIEW_GRID && self->tree_folds != NULL;

  for (guint i = 0; self->system != NULL && i < self->system->n_states; i++)
    if (self->system->states[i].is_folded)
      return TRUE;

  return FALSE;
}

gboolean
nw_subject_check_view (const NwSubject *self, NwView view, GError **error)
{
  const char *keyword = nw_view_get_keyword (view);

  if (nw_subject_has_view (self, view))
    return TRUE;

  if (view == NW_VIEW_SYSTEM && self->word != NULL && nw_word_has_moments (self->word))
    g_set_error (error, NW_FIGURE_ERROR, NW_FIGURE_ERROR_NO_SUCH_VIEW,
                 _ ("The view “%s” is for a drawn system, not for a program"), keyword);
  else if (view == NW_VIEW_SYSTEM)
    g_set_error (error, NW_FIGURE_ERROR, NW_FIGURE_ERROR_NO_SUCH_VIEW,
                 _ ("The view “%s” needs a system with at least one state"), keyword);
  else if (self->word == NULL)
    g_set_error (error, NW_FIGURE_ERROR, NW_FIGURE_ERROR_NO_SUCH_VIEW,
                 _ ("The view “%s” is for a word or a witness, not for a system"), keyword);
  else
    g_set_error (error, NW_FIGURE_ERROR, NW_FIGURE_ERROR_NO_SUCH_VIEW,
                 _ ("The view “%s” needs a word with at least one event"), keyword);

  return FALSE;
}

static gboolean
check_sizes (const NwFigureOptions *options, GError **error)
{
  if (nw_view_has_rows (options->view) && options->wrap_width != 0 &&
      !(options->wrap_width >= MIN_WIDTH))
    g_set_error (error, NW_FIGURE_ERROR, NW_FIGURE_ERROR_BAD_OPTION,
                 _ ("Rows must be at least %d mm wide"), MIN_WIDTH);
  else if (options->width != 0 && !(options->width >= MIN_WIDTH))
    g_set_error (error, NW_FIGURE_ERROR, NW_FIGURE_ERROR_BAD_OPTION,
                 _ ("A figure must be at least %d mm wide"), MIN_WIDTH);
  else if (options->type_size != 0 &&
           !(options->type_size >= MIN_TYPE_SIZE && options->type_size <= MAX_TYPE_SIZE))
    g_set_error (error, NW_FIGURE_ERROR, NW_FIGURE_ERROR_BAD_OPTION,
                 _ ("The type size must be between %d and %d points"), MIN_TYPE_SIZE,
                 MAX_TYPE_SIZE);
  else
    return TRUE;

  return FALSE;
}

static double
get_own_type_size (const NwFigureOptions *options)
{
  const gboolean has_tex_fonts =
      options->typeface == NW_TYPEFACE_PAPER || options->format == NW_FORMAT_TIKZ;

  return NW_FONT_SIZE * NW_POINTS_PER_UNIT * (has_tex_fonts ? NW_TEX_ENLARGEMENT : 1);
}

/* How wide a scene may be, in its own units, on a page of @millimetres; 0 sets no limit. */
static double
get_room (const NwFigure *self, double millimetres)
{
  return millimetres > 0 ? millimetres * NW_UNITS_PER_MILLIMETRE / self->scale - NW_EXPORT_PADDING
                         : HUGE_VAL;
}

static void
shrink_to_width (NwFigure *self, double millimetres)
{
  const double factor = millimetres * NW_UNITS_PER_MILLIMETRE /
                        ((nw_box_width (self->bounds) + NW_EXPORT_PADDING) * self->scale);

  if (millimetres == 0 || factor >= 1)
    return;

  /* One more point is kept free, as rounding up to whole points does not shrink with the rest. */
  self->scale *= factor * (1 - 1 / (millimetres * NW_UNITS_PER_MILLIMETRE * NW_POINTS_PER_UNIT));
  self->type_size *= factor;
  g_ptr_array_add (
      self->warnings,
      g_strdup_printf (
          _ ("To fit %g mm the figure is scaled to %.0f%%, so its type is %.1f points"),
          millimetres, 100 * factor, self->type_size));
}

static void
note_missing (const NwItem *item, const NwPoint *points, gpointer user_data)
{
  GString *missing = user_data;

  if (item->kind != NW_ITEM_TEXT || item->text->missing == NULL)
    return;

  for (const char *at = item->text->missing->str; *at != '\0'; at = g_utf8_next_char (at))
    if (g_utf8_strlen (missing->str, -1) <= MAX_NAMED_CHARACTERS &&
        g_utf8_strchr (missing->str, -1, g_utf8_get_char (at)) == NULL)
      g_string_append_unichar (missing, g_utf8_get_char (at));
}

static void
warn_of_fonts (NwFigure *self, const NwFigureOptions *options)
{
  g_autoptr (GString) missing = g_string_new (NULL);
  g_autoptr (GString) list = g_string_new (NULL);
  guint n_named = 0;

  if (options->typeface == NW_TYPEFACE_PAPER && !nw_typeface_is_available (options->typeface))
    g_ptr_array_add (self->warnings,
                     g_strdup (_ ("The Latin Modern fonts are not installed, so others stand in")));

  for (guint i = 0; i < self->pages->len; i++)
    nw_scene_foreach (self->pages->pdata[i], NW_BOX_EVERYWHERE, note_missing, missing);

  for (const char *at = missing->str; *at != '\0'; at = g_utf8_next_char (at))
    if (n_named++ < MAX_NAMED_CHARACTERS)
      g_string_append_printf (list, "%sU+%04X", list->len > 0 ? ", " : "", g_utf8_get_char (at));
    else
      g_string_append (list, "…");

  if (list->len > 0)
    /* Translators: %s is a list of characters, such as "U+65E5, U+672C". */
    g_ptr_array_add (
        self->warnings,
        g_strdup_printf (_ ("No installed font has %s; boxes are drawn instead"), list->str));
}

NwFigure *
nw_figure_draw (const NwSubject *subject, const NwFigureOptions *options, GCancellable *cancellable,
                GError **error)
{
  g_autoptr (NwFigure) self = g_new0 (NwFigure, 1);
  NwTypeface last_typeface;
  double width;
  double row_width;

  self->warnings = g_ptr_array_new_with_free_func (g_free);
  if (!nw_subject_check_view (subject, options->view, error) || !check_sizes (options, error))
    return NULL;

  self->type_size = options->type_size > 0 ? options->type_size : get_own_type_size (options);
  self->scale = self->type_size / get_own_type_size (options);
  width = get_room (self, options->width);
  row_width = fmin (fmin (width, get_room (self, options->wrap_width)),
                    nw_export_get_max_width (options) / fmax (self->scale, 1) - NW_EXPORT_PADDING);

  last_typeface = nw_typeface_set_thread_default (options->typeface);
  self->pages =
      nw_view_draw (subject, options, fmax (width, 1), fmax (row_width, 1), cancellable, error);
  nw_typeface_set_thread_default (last_typeface);
  if (self->pages == NULL || g_cancellable_set_error_if_cancelled (cancellable, error))
    return NULL;

  self->bounds = NW_BOX_EMPTY;
  for (guint i = 0; i < self->pages->len; i++)
    self->bounds = nw_box_union (self->bounds, nw_scene_get_bounds (self->pages->pdata[i]));
  shrink_to_width (self, options->width);
  warn_of_fonts (self, options);

  return g_steal_pointer (&self);
}

void
nw_figure_free (NwFigure *self)
{
  g_clear_pointer (&self->pages, g_ptr_array_unref);
  g_ptr_array_unref (self->warnings);
  g_free (self);
}
