#include "figure/export/nw-slides.h"

#include <glib/gi18n.h>

#include "figure/stack/nw-stack-figure.h"
#include "figure/system/nw-system-figure.h"
#include "logic/nw-call-stack.h"

#define GAP 28.0
#define TITLE_SIZE 15.0
#define LEAST_WIDTH 560.0

/* Of a program's source, around the line of the event. */
#define N_LINES 11
#define LINE_HEIGHT 17.0
#define INDENT_WIDTH 7.0
#define MAX_LINE_LENGTH 80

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
  for (guint position = first; position <= last && !nw_word_has_moments (run->word); position++)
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
  options.parts |=
      self->stacks->len == 0 && !nw_word_has_moments (options.word) ? NW_RUN_PART_STACKS : 0;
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

static void
add_source (NwScene *slide, const NwMoment *moment)
{
  const NwSource *source = moment->program->source;
  const guint current = nw_moment_get_line (moment);
  NwSpan line = nw_source_get_line_span (source, moment->instruction->span.start);

  for (guint i = 0; i < N_LINES / 2 && line.start > 0; i++)
    line = nw_source_get_line_span (source, line.start - 1);

  for (guint row = 0; row < N_LINES; row++, line = nw_source_get_line_span (source, line.end + 1))
    {
      const guint indent = (guint) strspn (source->text + line.start, " \t");
      const double y = (row + 0.5) * LINE_HEIGHT;
      g_autofree char *number = g_strdup_printf ("%u", nw_source_get_line (source, line.start));
      g_autofree char *text =
          g_strndup (source->text + line.start + indent, line.end - line.start - indent);

      if (g_utf8_strlen (text, -1) > MAX_LINE_LENGTH)
        *g_utf8_offset_to_pointer (text, MAX_LINE_LENGTH) = '\0';
      if (nw_source_get_line (source, line.start) == current)
        nw_scene_add_box (slide, NW_NO_TAG, &(NwStyle){ .fill = NW_INK_HIGHLIGHT_TINT },
                          NW_BOX (0, y - LINE_HEIGHT / 2, LEAST_WIDTH, y + LINE_HEIGHT / 2), 2);
      nw_scene_add_string (
          slide, NW_NO_TAG,
          &(NwTextStyle){ NW_INK_MUTED, NW_FONT_SIZE_SMALL, .align = NW_ALIGN_RIGHT },
          NW_POINT (GAP, y), NW_FACE_PLAIN, number);
      if (*text != '\0')
        nw_scene_add_string (slide, NW_NO_TAG,
                             &(NwTextStyle){ .size = NW_FONT_SIZE, .align = NW_ALIGN_LEFT },
                             NW_POINT (1.5 * GAP + MIN (indent, MAX_LINE_LENGTH) * INDENT_WIDTH, y),
                             NW_FACE_PLAIN, text);

      if (source->text[line.end] == '\0')
        break;
    }
}

GPtrArray *
nw_slides_draw (NwSlides *self, const NwSystemLayout *diagram, double width)
{
  g_autoptr (NwScene) system =
      diagram != NULL ? nw_system_figure_new_for_layout (diagram, NULL) : nw_scene_new ();
  const NwBox box =
      diagram != NULL
          ? nw_box_grow (nw_scene_get_bounds (system), NW_LIGHT_WIDTH)
          : NW_BOX (0, 0, 0, nw_word_has_moments (self->run->word) ? N_LINES * LINE_HEIGHT : 0);
  const double height = fmax (nw_box_height (box), nw_box_height (self->stack_bounds));
  const double top_width = nw_box_width (box) + nw_slides_get_stack_width (self);
  const NwPoint shift = NW_POINT (-box.left, (height - nw_box_height (box)) / 2 - box.top);
  NwBox word_bounds;
  g_autoptr (GPtrArray) words =
      draw_words (self, width > 0 ? width : fmax (top_width, LEAST_WIDTH), &word_bounds);
  GPtrArray *slides = new_scene_array ();

  for (guint i = 0; i < words->len; i++)
    {
      const NwEvent *event = nw_word_get_event (self->run->word, self->first + i);
      NwScene *slide;

      /* A program's slides leave out the machine's own events, unless there would be none. */
      if (event->moment != NULL && event->label == NULL && (slides->len > 0 || i + 1 < words->len))
        continue;

      slide = nw_scene_new ();
      add_title (slide, self->first + i);
      if (event->moment != NULL)
        add_source (slide, event->moment);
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
