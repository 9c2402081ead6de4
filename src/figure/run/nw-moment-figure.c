#include "figure/run/nw-moment-figure.h"

#include <glib/gi18n.h>
#include <string.h>

#define N_LINES 11
#define LINE_HEIGHT 17.0
#define NUMBER_WIDTH 28.0
#define CODE_X 42.0
#define INDENT_WIDTH 7.0
#define MAX_LINE_LENGTH 80U

#define MAX_FRAMES 6U
#define FRAME_WIDTH 190.0
#define FRAME_HEIGHT 21.0
#define FRAME_PITCH 24.0
#define FRAME_PADDING 7.0
#define MAX_TITLE_LENGTH 16

static const NwTextStyle code_style = { .align = NW_ALIGN_LEFT };
static const NwTextStyle number_style = { NW_INK_MUTED, NW_FONT_SIZE_SMALL,
                                          .align = NW_ALIGN_RIGHT };
static const NwTextStyle note_style = { NW_INK_MUTED, NW_FONT_SIZE_SMALL };

static void
add_line (NwScene *scene, const NwSource *source, NwSpan line, guint row, gboolean is_lit)
{
  const guint indent = (guint) strspn (source->text + line.start, " \t");
  const NwPoint start =
      NW_POINT (CODE_X + MIN (indent, MAX_LINE_LENGTH) * INDENT_WIDTH, (row + 0.5) * LINE_HEIGHT);
  g_autofree char *number = g_strdup_printf ("%u", nw_source_get_line (source, line.start));
  g_autofree char *whole =
      g_strndup (source->text + line.start + indent, line.end - line.start - indent);
  g_autofree char *shown = nw_text_shorten (whole, MAX_LINE_LENGTH);
  g_autoptr (NwText) text = nw_text_new_with (NW_FACE_PLAIN, shown);
  const double right = nw_text_measure (text, start, &code_style).right + INDENT_WIDTH;

  if (is_lit)
    nw_scene_add_box (scene, NW_NO_TAG, &(NwStyle){ .fill = NW_INK_HIGHLIGHT_TINT },
                      NW_BOX (0, row * LINE_HEIGHT, right, (row + 1) * LINE_HEIGHT), 2);
  nw_scene_add_string (scene, NW_NO_TAG, &number_style, NW_POINT (NUMBER_WIDTH, start.y),
                       NW_FACE_PLAIN, number);
  if (!nw_text_is_empty (text))
    nw_scene_add_text (scene, NW_NO_TAG, &code_style, start, text);
}

NwScene *
nw_source_figure_new (const NwMoment *moment)
{
  const NwSource *source = moment->program->source;
  const NwSpan lit = nw_source_get_line_span (source, moment->instruction->span.start);
  NwScene *scene = nw_scene_new ();
  NwSpan line = lit;

  for (guint i = 0; i < N_LINES / 2 && line.start > 0; i++)
    line = nw_source_get_line_span (source, line.start - 1);

  for (guint row = 0; row < N_LINES; row++)
    {
      const char *line_break = strchr (source->text + line.end, '\n');

      add_line (scene, source, line, row, line.start == lit.start);
      if (line_break == NULL)
        break;
      line = nw_source_get_line_span (source, (guint) (line_break + 1 - source->text));
    }

  return scene;
}

/* Rows are counted upwards, and the caption has row 0. */
static NwPoint
get_row_centre (guint row)
{
  return NW_POINT (0, -(row + 0.5) * FRAME_PITCH);
}

static void
add_frame (NwScene *scene, const NwMoment *moment, guint row, gboolean is_innermost)
{
  const NwPoint centre = get_row_centre (row);
  const double reach = FRAME_WIDTH / 2 - FRAME_PADDING;
  g_autofree char *title =
      nw_text_shorten (nw_procedure_get_title (moment->procedure), MAX_TITLE_LENGTH);
  g_autofree char *line = g_strdup_printf (_ ("line %u"), nw_moment_get_line (moment));

  nw_scene_add_box (
      scene, NW_NO_TAG,
      &(NwStyle){ NW_INK_ORDER1, is_innermost ? NW_INK_HIGHLIGHT_TINT : NW_INK_ORDER1_TINT },
      nw_box_around (centre, FRAME_WIDTH, FRAME_HEIGHT), 3);
  nw_scene_add_string (scene, NW_NO_TAG, &code_style, NW_POINT (-reach, centre.y), NW_FACE_PLAIN,
                       title);
  nw_scene_add_string (scene, NW_NO_TAG, &number_style, NW_POINT (reach, centre.y), NW_FACE_PLAIN,
                       line);
}

NwScene *
nw_call_stack_figure_new (const NwCallStacks *stacks, guint position, const NwMoment *moment)
{
  guint entry = nw_call_stacks_get_entry (stacks, position);
  const guint n_frames = entry != NW_NONE ? nw_call_stacks_get_level (stacks, entry) + 1 : 0;
  const guint n_shown = MIN (n_frames, MAX_FRAMES);
  const guint n_more = n_frames - n_shown;
  const guint top_row = n_shown + (n_more > 0 ? 1 : 0);
  NwScene *scene = nw_scene_new ();

  for (guint i = 0; i < n_shown; i++)
    {
      add_frame (scene, moment, top_row - i, i == 0);
      moment = nw_call_stacks_get_call_site (stacks, entry);
      entry = nw_call_stacks_get_caller (stacks, entry);
    }

  if (n_more > 0)
    {
      g_autofree char *more =
          g_strdup_printf (ngettext ("%u more frame", "%u more frames", n_more), n_more);

      nw_scene_add_string (scene, NW_NO_TAG, &note_style, get_row_centre (1), NW_FACE_PLAIN, more);
    }
  nw_scene_add_string (scene, NW_NO_TAG, &note_style, get_row_centre (0), NW_FACE_BOLD,
                       _ ("Call Stack"));

  return scene;
}
