#include "figure/export/nw-slides.h"

#include <glib/gi18n.h>

#include "figure/stack/nw-stack-figure.h"
#include "figure/system/nw-system-figure.h"

#define GAP 28.0
#define TITLE_SIZE 15.0
#define LEAST_WIDTH 560.0

/* What a row of the word takes besides its columns. */
#define ROW_MARGIN 90.0

/* A larger stack would dwarf the rest. The word then has the timeline's stacks under it instead. */
#define MAX_STACK_SIDE 640.0

struct _NwSlides
{
  const NwRunLayoutOptions *run;
  guint first;
  guint last;
  GPtrArray *stacks; /* a scene for each slide, or none */
  NwBox stack_bounds;
};

static GPtrArray *
new_scene_array (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) nw_scene_unref);
}

NwSlides *
nw_slides_new (const NwRunLayoutOptions *run, guint first, guint last)
{
  NwSlides *self = g_new (NwSlides, 1);
  g_autoptr (NwStackFigure) stack = nw_stack_figure_new (run->word, NW_UNBOUNDED);

  *self = (NwSlides){ run, first, last, new_scene_array (), NW_BOX_EMPTY };
  for (guint position = first; position <= last; position++)
    {
      NwScene *scene;
      NwBox bounds;

      nw_stack_figure_set_time (stack, position + 1);
      bounds = nw_stack_figure_get_bounds (stack);
      if (fmax (nw_box_width (bounds), nw_box_height (bounds)) > MAX_STACK_SIDE)
        {
          g_ptr_array_set_size (self->stacks, 0);
          self->stack_bounds = NW_BOX_EMPTY;
          break;
        }

      scene = nw_stack_figure_lay_out (stack, NULL);
      self->stack_bounds = nw_box_union (self->stack_bounds, nw_scene_get_bounds (scene));
      g_ptr_array_add (self->stacks, scene);
    }

  return self;
}

void
nw_slides_free (NwSlides *self)
{
  g_ptr_array_unref (self->stacks);
  g_free (self);
}

double
nw_slides_get_stack_width (const NwSlides *self)
{
  return self->stacks->len > 0 ? nw_box_width (self->stack_bounds) + GAP : 0;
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

static GPtrArray *
draw_words (const NwSlides *self, double width, NwBox *bounds)
{
  NwRunLayoutOptions options = *self->run;
  g_autoptr (NwRunLayout) layout = NULL;
  GPtrArray *words = new_scene_array ();

  options.n_folds = 0;
  options.parts |= self->stacks->len == 0 ? NW_RUN_PART_STACKS : 0;
  layout = nw_run_layout_new (&options);

  *bounds = NW_BOX_EMPTY;
  for (guint position = self->first; position <= self->last; position++)
    {
      NwScene *word = draw_word_so_far (layout, position, width);

      *bounds = nw_box_union (*bounds, nw_scene_get_bounds (word));
      g_ptr_array_add (words, word);
    }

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
nw_slides_draw (NwSlides *self, const NwSystemLayout *diagram, double width)
{
  g_autoptr (NwScene) system =
      diagram != NULL ? nw_system_figure_new_for_layout (diagram, NULL) : nw_scene_new ();
  const NwBox box = diagram != NULL ? nw_box_grow (nw_scene_get_bounds (system), NW_LIGHT_WIDTH)
                                    : NW_BOX (0, 0, 0, 0);
  const double height = fmax (nw_box_height (box), nw_box_height (self->stack_bounds));
  const double top_width = nw_box_width (box) + nw_slides_get_stack_width (self);
  const NwPoint shift = NW_POINT (-box.left, (height - nw_box_height (box)) / 2 - box.top);
  NwBox word_bounds;
  g_autoptr (GPtrArray) words =
      draw_words (self, width > 0 ? width : fmax (top_width, LEAST_WIDTH), &word_bounds);
  GPtrArray *slides = new_scene_array ();

  for (guint i = 0; i < words->len; i++)
    {
      NwScene *slide = nw_scene_new ();

      add_title (slide, self->first + i);
      if (diagram != NULL)
        {
          g_autoptr (NwScene) lit =
              nw_system_figure_new_lit (diagram, self->run->transitions[self->first + i]);

          nw_scene_add_scene (slide, lit, shift);
        }
      if (self->stacks->len > 0)
        nw_scene_add_scene (
            slide, self->stacks->pdata[i],
            NW_POINT (top_width - self->stack_bounds.right, height - self->stack_bounds.bottom));
      nw_scene_add_scene (slide, words->pdata[i],
                          NW_POINT (-word_bounds.left, height + GAP - word_bounds.top));
      g_ptr_array_add (slides, slide);
    }

  return slides;
}
