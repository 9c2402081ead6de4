#include "figure/export/nw-slides.h"

#include <glib/gi18n.h>

#include "figure/run/nw-moment-figure.h"
#include "figure/stack/nw-stack-figure.h"
#include "figure/system/nw-system-figure.h"

#define GAP 28.0
#define TITLE_SIZE 15.0
#define LEAST_WIDTH 560.0

/* What a row of the word takes besides its columns. */
#define ROW_MARGIN 90.0

/* A larger stack would dwarf the rest. The word then has the timeline's stacks under it instead. */
#define MAX_STACK_SIDE 640.0

/* One part of the slides: a scene for each of them, or none. */
typedef struct
{
  GPtrArray *scenes;
  NwBox bounds; /* of them all */
} Series;

struct _NwSlides
{
  const NwRunLayoutOptions *run;
  GArray *positions;
  Series stacks;
};

static Series
series_start (void)
{
  return (Series){ nw_scene_array_new (), NW_BOX_EMPTY };
}

static void
series_clear (Series *self)
{
  g_clear_pointer (&self->scenes, g_ptr_array_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Series, series_clear)

/* Takes @scene. */
static void
series_add (Series *self, NwScene *scene)
{
  self->bounds = nw_box_union (self->bounds, nw_scene_get_bounds (scene));
  g_ptr_array_add (self->scenes, scene);
}

/* The top left corner of the series' bounds goes to @corner. */
static void
series_show (const Series *self, guint index, NwScene *slide, NwPoint corner)
{
  if (self->scenes->len > 0)
    nw_scene_add_scene (slide, self->scenes->pdata[index],
                        NW_POINT (corner.x - self->bounds.left, corner.y - self->bounds.top));
}

static guint
get_position (const NwSlides *self, guint index)
{
  return g_array_index (self->positions, guint, index);
}

static const NwMoment *
get_moment (const NwSlides *self, guint index)
{
  return nw_word_get_event (self->run->word, get_position (self, index))->moment;
}

/* A program's slides leave out the machine's own events. A range of only those lies within one step
 * of the program, which is then shown. */
static GArray *
list_positions (const NwWord *word, guint first, guint last)
{
  GArray *positions = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint position = first; position <= last; position++)
    if (!nw_word_has_moments (word) || nw_word_get_event (word, position)->label != NULL)
      g_array_append_val (positions, position);
  if (positions->len == 0)
    g_array_append_vals (positions, &(guint){ nw_word_find_labelled (word, first, NW_STEP_PREV) },
                         1);

  return positions;
}

static Series
draw_stacks (const NwSlides *self)
{
  g_autoptr (NwStackFigure) stack = nw_stack_figure_new (self->run->word, NW_UNBOUNDED);
  Series stacks = series_start ();

  for (guint i = 0; i < self->positions->len; i++)
    {
      NwBox bounds;

      nw_stack_figure_set_time (stack, get_position (self, i) + 1);
      bounds = nw_stack_figure_get_bounds (stack);
      if (fmax (nw_box_width (bounds), nw_box_height (bounds)) > MAX_STACK_SIDE)
        {
          series_clear (&stacks);
          return series_start ();
        }

      series_add (&stacks, nw_stack_figure_lay_out (stack, NULL));
    }

  return stacks;
}

static Series
draw_call_stacks (const NwSlides *self)
{
  g_autoptr (NwCallStacks) calls = nw_call_stacks_new (self->run->word);
  Series stacks = series_start ();

  for (guint i = 0; i < self->positions->len; i++)
    series_add (&stacks,
                nw_call_stack_figure_new (calls, get_position (self, i), get_moment (self, i)));

  return stacks;
}

NwSlides *
nw_slides_new (const NwRunLayoutOptions *run, guint first, guint last)
{
  NwSlides *self = g_new (NwSlides, 1);

  self->run = run;
  self->positions = list_positions (run->word, first, last);
  self->stacks = nw_word_has_moments (run->word) ? draw_call_stacks (self) : draw_stacks (self);

  return self;
}

void
nw_slides_free (NwSlides *self)
{
  g_array_unref (self->positions);
  series_clear (&self->stacks);
  g_free (self);
}

double
nw_slides_get_stack_width (const NwSlides *self)
{
  return self->stacks.scenes->len > 0 ? nw_box_width (self->stacks.bounds) + GAP : 0;
}

/* The lit diagram, or a program's source. */
static Series
draw_machines (const NwSlides *self, const NwSystemLayout *diagram)
{
  Series machines = series_start ();

  for (guint i = 0; i < self->positions->len; i++)
    if (diagram != NULL)
      series_add (&machines, nw_system_figure_new_lit (
                                 diagram, self->run->transitions[get_position (self, i)]));
    else if (nw_word_has_moments (self->run->word))
      series_add (&machines, nw_source_figure_new (get_moment (self, i)));

  return machines;
}

static NwScene *
draw_word_so_far (const NwRunLayout *layout, guint position, double width)
{
  const double right = nw_run_layout_get_column (layout, position).right;
  g_autoptr (NwAnnotations) annotations = nw_annotations_new ();
  g_autoptr (GPtrArray) rows = NULL;
  guint first = position;

  while (first > 0 &&
         right - nw_run_layout_get_column (layout, first - 1).left <= width - ROW_MARGIN)
    first--;

  nw_annotations_add_band (annotations, position, position, NW_INK_HIGHLIGHT_TINT);
  rows = nw_run_layout_draw_rows (layout, annotations, first, position, 0);

  return nw_scene_ref (rows->pdata[0]);
}

static Series
draw_words (const NwSlides *self, double width)
{
  NwRunLayoutOptions options = *self->run;
  g_autoptr (NwRunLayout) layout = NULL;
  Series words = series_start ();

  options.n_folds = 0;
  if (self->stacks.scenes->len == 0)
    options.parts |= NW_RUN_PART_STACKS;
  layout = nw_run_layout_new (&options);

  for (guint i = 0; i < self->positions->len; i++)
    series_add (&words, draw_word_so_far (layout, get_position (self, i), width));

  return words;
}

static void
add_title (NwScene *slide, guint position)
{
  g_autofree char *title = g_strdup_printf (_ ("Position %u"), position);

  nw_scene_add_string (slide, NW_NO_TAG,
                       &(NwTextStyle){ .size = TITLE_SIZE, .align = NW_ALIGN_LEFT },
                       NW_POINT (0, -GAP), NW_FACE_BOLD, title);
}

GPtrArray *
nw_slides_draw (const NwSlides *self, const NwSystemLayout *diagram, double width)
{
  g_auto (Series) machines = draw_machines (self, diagram);
  const NwBox stack = self->stacks.bounds;
  const double height = fmax (nw_box_height (machines.bounds), nw_box_height (stack));
  const double top_width = nw_box_width (machines.bounds) + nw_slides_get_stack_width (self);
  g_auto (Series) words = draw_words (self, isinf (width) ? fmax (top_width, LEAST_WIDTH) : width);
  GPtrArray *slides = nw_scene_array_new ();

  for (guint i = 0; i < self->positions->len; i++)
    {
      NwScene *slide = nw_scene_new ();

      add_title (slide, get_position (self, i));
      series_show (&machines, i, slide,
                   NW_POINT (0, (height - nw_box_height (machines.bounds)) / 2));
      series_show (&self->stacks, i, slide,
                   NW_POINT (top_width - nw_box_width (stack), height - nw_box_height (stack)));
      series_show (&words, i, slide, NW_POINT (0, height + GAP));
      g_ptr_array_add (slides, slide);
    }

  return slides;
}
