#include "figure/system/nw-system-figure.h"

#define LINE_WIDTH 1.2
#define PAPER_LINE_WIDTH 0.8 /* to go with the thin strokes of its letters */
#define FINAL_INSET 3.0
#define LEADER_WIDTH 0.6
#define LEADER_DOT_RADIUS 2.0

void
nw_system_figure_add_tags (const NwSystemLayout *layout, guint transition, GArray *tags)
{
  g_array_append_val (tags, NW_TAG (NW_TAG_TRANSITION, layout->entry_of[transition]));
  g_array_append_val (tags, NW_TAG (NW_TAG_EDGE, layout->edge_of[transition]));
}

static NwStyle
get_line_style (gboolean is_unreachable)
{
  return (NwStyle){
    .stroke = is_unreachable ? NW_INK_MUTED : NW_INK_TEXT,
    .width = nw_typeface_get_thread_default () == NW_TYPEFACE_PAPER ? PAPER_LINE_WIDTH : LINE_WIDTH,
    .dash = is_unreachable ? NW_DASH_DASHED : NW_DASH_SOLID,
  };
}

static gboolean
is_edge_unreachable (const NwEdge *edge, const NwUnreachable *unreachable)
{
  for (guint i = 0; i < edge->n_transitions; i++)
    if (unreachable == NULL || !unreachable->transitions[edge->transitions[i]])
      return FALSE;

  return TRUE;
}

static void
add_arrow (NwScene *scene, const NwEdge *edge, guint index, const NwUnreachable *unreachable)
{
  const NwTag tag = NW_TAG (NW_TAG_EDGE, index);
  NwStyle style = get_line_style (is_edge_unreachable (edge, unreachable));

  style.arrow = NW_ARROW_SINGLE;
  if (edge->bend == 0 && !nw_edge_is_loop (edge))
    nw_scene_add_line (scene, tag, &style, edge->curve[0], edge->curve[3]);
  else
    nw_scene_add_curve (scene, tag, &style, edge->curve, 4);
}

static void
add_label (NwScene *scene, const NwEdge *edge, guint index, const NwUnreachable *unreachable)
{
  const NwTag tag = NW_TAG (NW_TAG_LEADER, index);

  if (edge->has_leader)
    {
      nw_scene_add_line (scene, tag, &(NwStyle){ .stroke = NW_INK_MUTED, .width = LEADER_WIDTH },
                         edge->leader[0], edge->leader[1]);
      nw_scene_add_circle (scene, tag, &(NwStyle){ .fill = NW_INK_MUTED }, edge->leader[1],
                           LEADER_DOT_RADIUS);
    }

  nw_label_text_draw (edge->text, &edge->label,
                      unreachable != NULL ? unreachable->transitions : NULL, scene);
}

static void
add_outline (NwScene *scene, NwTag tag, const NwStyle *style, const NwStateShape *shape,
             double inset)
{
  const double radius = NW_STATE_RADIUS - inset;

  if (shape->stretch == 0)
    nw_scene_add_circle (scene, tag, style, shape->centre, radius);
  else
    nw_scene_add_box (scene, tag, style, nw_box_grow (nw_state_shape_get_box (shape), -inset),
                      radius);
}

static void
add_state (NwScene *scene, const NwSystemLayout *layout, guint index,
           const NwUnreachable *unreachable)
{
  const NwState *state = &layout->system->states[index];
  const NwStateShape *shape = &layout->states[index];
  const NwTag tag = NW_TAG (NW_TAG_STATE, index);
  const NwStyle ring = get_line_style (unreachable != NULL && unreachable->states[index]);
  NwStyle outline = ring;

  outline.fill = NW_INK_SURFACE;

  /* The name follows the outline at once, which makes them one node in TikZ. */
  add_outline (scene, tag, &outline, shape, 0);
  nw_scene_add_string (scene, tag, &(NwTextStyle){ .ink = ring.stroke }, shape->centre,
                       NW_FACE_NAME, state->name);
  if (state->is_final)
    add_outline (scene, tag, &ring, shape, FINAL_INSET);
}

static void
add_initial_mark (NwScene *scene, const NwSystemLayout *layout)
{
  NwStyle style = get_line_style (FALSE);

  style.arrow = NW_ARROW_SINGLE;
  nw_scene_add_line (scene, NW_TAG (NW_TAG_INITIAL, layout->system->initial), &style,
                     layout->initial_mark[0], layout->initial_mark[1]);
}

static gboolean
has_mark (const NwEdge *edge, const gboolean *marks)
{
  return marks[edge->source] || marks[edge->target];
}

NwScene *
nw_system_figure_new_for_part (const NwSystemLayout *layout, const NwUnreachable *unreachable,
                               const gboolean *marks, gboolean mark)
{
  const NwSystem *system = layout->system;
  NwScene *scene = nw_scene_new ();

  for (guint i = 0; i < layout->n_edges; i++)
    if (has_mark (&layout->edges[i], marks) == mark)
      add_arrow (scene, &layout->edges[i], i, unreachable);

  if (system->initial != NW_NONE && marks[system->initial] == mark)
    add_initial_mark (scene, layout);

  for (guint i = 0; i < layout->n_edges; i++)
    if (has_mark (&layout->edges[i], marks) == mark)
      add_label (scene, &layout->edges[i], i, unreachable);
  for (guint i = 0; i < system->n_states; i++)
    if (marks[i] == mark && !layout->states[i].is_hidden)
      add_state (scene, layout, i, unreachable);

  return scene;
}

NwScene *
nw_system_figure_new (const NwSystemLayout *layout, const NwUnreachable *unreachable)
{
  g_autofree gboolean *no_marks = g_new0 (gboolean, layout->system->n_states + 1);

  return nw_system_figure_new_for_part (layout, unreachable, no_marks, FALSE);
}

NwScene *
nw_system_figure_new_lit (const NwSystemLayout *layout, guint transition)
{
  const NwStyle line = { .stroke = NW_INK_HIGHLIGHT_TINT, .width = 2 * NW_LIGHT_WIDTH };
  const NwStyle area = { .fill = NW_INK_HIGHLIGHT_TINT };
  const NwStateShape *target = &layout->states[layout->system->transitions[transition].target];
  g_autoptr (NwScene) diagram = nw_system_figure_new (layout, NULL);
  NwScene *scene = nw_scene_new ();

  nw_scene_add_curve (scene, NW_NO_TAG, &line,
                      nw_system_layout_get_edge (layout, transition)->curve, 4);
  nw_scene_add_box (scene, NW_NO_TAG, &area,
                    nw_box_grow (nw_system_layout_get_label_box (layout, transition), 2), 4);
  if (!target->is_hidden)
    add_outline (scene, NW_NO_TAG, &(NwStyle){ NW_INK_HIGHLIGHT, NW_INK_HIGHLIGHT_TINT }, target,
                 1 - NW_LIGHT_WIDTH);
  nw_scene_add_scene (scene, diagram, NW_POINT (0, 0));

  return scene;
}
