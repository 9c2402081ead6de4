#include "app/canvas/nw-diagram-editor.h"

#include <glib/gi18n.h>

#include "app/canvas/nw-diagram-inspector.h"
#include "app/canvas/nw-diagram-search.h"
#include "app/canvas/nw-excerpt-view.h"
#include "app/canvas/nw-excerpt.h"
#include "app/canvas/nw-hint-button.h"
#include "app/scene/nw-zoom-controls.h"
#include "figure/system/nw-system-figure.h"
#include "model/nw-observe.h"

/* A layout that comes sooner than this needs no notice. */
#define NOTICE_DELAY_MS 400

/* What a search has found is shown at least this large. */
#define READABLE_ZOOM 0.9

struct _NwDiagramEditor
{
  AdwBin parent_instance;

  NwDiagramSearch *search;
  GtkStack *pages;
  GtkOverlay *overlay;
  GtkScrolledWindow *excerpt_page;
  GtkToggleButton *focus_button; /* whether only an excerpt is shown */
  GtkWidget *empty_notice;
  GtkWidget *busy_notice;
  GtkLabel *guide;
  NwZoomControls *zoom_controls;

  NwDiagram *diagram;
  NwHints *hints;
  NwTrace *trace;
  NwCanvas *canvas;
  NwExcerptView *excerpt;
  gboolean is_for_a_check;
  guint notice_timeout;
};

G_DEFINE_FINAL_TYPE (NwDiagramEditor, nw_diagram_editor, ADW_TYPE_BIN)

static gboolean
show_busy_notice (gpointer user_data)
{
  NwDiagramEditor *self = user_data;

  self->notice_timeout = 0;
  gtk_widget_show (self->busy_notice);

  return G_SOURCE_REMOVE;
}

static void
update_notices (NwDiagramEditor *self)
{
  const NwSystem *system = nw_diagram_get_system (self->diagram);

  gtk_widget_set_visible (self->empty_notice, system != NULL && system->n_states == 0 &&
                                                  nw_diagram_is_editable (self->diagram));

  if (!nw_diagram_is_busy (self->diagram))
    {
      g_clear_handle_id (&self->notice_timeout, g_source_remove);
      gtk_widget_hide (self->busy_notice);
    }
  else if (self->notice_timeout == 0)
    self->notice_timeout = g_timeout_add (NOTICE_DELAY_MS, show_busy_notice, self);
}

static void
on_hurry (NwDiagramEditor *self)
{
  nw_diagram_hurry (self->diagram);
}

/* The run on show, if it is one of this system's and has events. */
static const NwRun *
get_run (NwDiagramEditor *self)
{
  const NwRun *run = nw_trace_get_run (self->trace);

  return nw_diagram_has_run (self->diagram, run) ? run : NULL;
}

static gboolean
is_focused (NwDiagramEditor *self)
{
  return gtk_toggle_button_get_active (self->focus_button);
}

static NwSceneView *
get_view (NwDiagramEditor *self)
{
  return is_focused (self) ? NW_SCENE_VIEW (self->excerpt) : nw_canvas_get_view (self->canvas);
}

/* The first selected state, or the source of the first selected transition, or else the start. */
static guint
find_centre (NwDiagramEditor *self, const NwSystem *system)
{
  const NwPart *selection = nw_diagram_get_selection (self->diagram);

  if (!gtk_bitset_is_empty (selection->states))
    return nw_bitset_find (selection->states, 0);
  if (!gtk_bitset_is_empty (selection->transitions))
    return system->transitions[nw_bitset_find (selection->transitions, 0)].source;

  return system->initial != NW_NONE ? system->initial : 0;
}

static void
update_focus (NwDiagramEditor *self)
{
  const NwSystem *system = nw_diagram_get_system (self->diagram);
  const NwRun *run = get_run (self);
  const char *name =
      run != NULL ? _ ("Show Only What the Run Visits") : _ ("Show Only a State’s Neighbourhood");
  const gboolean has_states = system != NULL && system->n_states > 0;
  g_autofree char *guide = NULL;

  if (is_focused (self) && run != NULL)
    {
      nw_excerpt_view_show_run (self->excerpt, run, FALSE);
      guide = g_strdup (_ ("Only the states that the run visits"));
    }
  else if (is_focused (self) && has_states)
    {
      nw_excerpt_view_show_around (self->excerpt, system, find_centre (self, system));
      guide = g_strdup_printf (_ ("Around “%s”. Click another state to go there."),
                               system->states[find_centre (self, system)].name);
    }
  else
    {
      nw_excerpt_view_clear (self->excerpt);
      g_object_get (self->canvas, "guide", &guide, NULL);
    }

  gtk_label_set_text (self->guide, guide);
  gtk_widget_set_sensitive (GTK_WIDGET (self->focus_button),
                            is_focused (self) || run != NULL || has_states);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->focus_button), name);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->focus_button),
                                  GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
  gtk_stack_set_visible_child (self->pages, is_focused (self) ? GTK_WIDGET (self->excerpt_page)
                                                              : GTK_WIDGET (self->overlay));
  nw_zoom_controls_set_view (self->zoom_controls, get_view (self));
}

/* Lights, in the whole diagram, all that a check's run visits. */
static void
light_path (NwDiagramEditor *self)
{
  const NwSystemLayout *layout = nw_diagram_get_layout (self->diagram);
  const NwRun *run = layout != NULL && self->is_for_a_check ? get_run (self) : NULL;
  g_autoptr (NwExcerpt) visited = run != NULL ? nw_excerpt_new_visited (run) : NULL;
  g_autoptr (GArray) tags = g_array_new (FALSE, FALSE, sizeof (NwTag));

  for (guint i = 0; run != NULL && i < run->system->n_transitions; i++)
    {
      const guint taken = visited->transition_of[i] != NW_NONE
                              ? nw_follow_transition (i, run->system, layout->system)
                              : NW_NONE;

      if (taken != NW_NONE)
        {
          const NwTransition *transition = &layout->system->transitions[taken];

          nw_system_figure_add_tags (layout, taken, tags);
          g_array_append_val (tags, NW_TAG (NW_TAG_STATE, transition->source));
          g_array_append_val (tags, NW_TAG (NW_TAG_STATE, transition->target));
        }
    }

  nw_scene_view_set_emphasis (nw_canvas_get_view (self->canvas), NW_EMPHASIS_VISITED,
                              (const NwTag *) (gpointer) tags->data, tags->len);
}

/* A check's run in a large system opens as an excerpt. A system opens whole, to be edited. */
static void
choose_focus (NwDiagramEditor *self)
{
  const NwRun *run = get_run (self);

  gtk_toggle_button_set_active (self->focus_button, self->is_for_a_check && run != NULL &&
                                                        nw_system_is_large (run->system));
  update_focus (self);
  light_path (self);
}

/* The steps of a simulation leave the user's choice alone. */
static void
on_run_changed (NwDiagramEditor *self)
{
  const NwRun *run = nw_trace_get_run (self->trace);

  if (run != NULL && run->origin == NW_RUN_SIMULATION)
    {
      update_focus (self);
      light_path (self);
    }
  else
    choose_focus (self);
}

static void
on_state_chosen (NwDiagramEditor *self, guint state)
{
  nw_canvas_go_to (self->canvas, NW_TAG (NW_TAG_STATE, state));
}

static void
on_found (NwDiagramEditor *self, const NwTag *tag)
{
  NwSceneView *whole = nw_canvas_get_view (self->canvas);

  if (is_focused (self) && get_run (self) != NULL)
    {
      if (nw_excerpt_view_go_to (self->excerpt, nw_diagram_get_system (self->diagram), *tag))
        return;
      gtk_toggle_button_set_active (self->focus_button, FALSE);
    }

  if (nw_scene_view_get_zoom (whole) < READABLE_ZOOM)
    nw_scene_view_set_zoom (whole, READABLE_ZOOM);
  nw_canvas_go_to (self->canvas, *tag);
}

static gboolean
nw_diagram_editor_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (get_view (NW_DIAGRAM_EDITOR (widget))));
}

static void
nw_diagram_editor_dispose (GObject *object)
{
  NwDiagramEditor *self = NW_DIAGRAM_EDITOR (object);

  if (self->diagram != NULL)
    g_signal_handlers_disconnect_by_data (self->diagram, self);
  g_clear_handle_id (&self->notice_timeout, g_source_remove);
  g_clear_object (&self->diagram);
  g_clear_object (&self->hints);
  g_clear_object (&self->trace);

  G_OBJECT_CLASS (nw_diagram_editor_parent_class)->dispose (object);
}

static void
nw_diagram_editor_class_init (NwDiagramEditorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = nw_diagram_editor_dispose;
  widget_class->grab_focus = nw_diagram_editor_grab_focus;

  g_type_ensure (NW_TYPE_DIAGRAM_SEARCH);
  g_type_ensure (NW_TYPE_ZOOM_CONTROLS);
  gtk_widget_class_set_template_from_resource (
      widget_class, "/org/nestwork/Nestwork/canvas/nw-diagram-editor.ui");
  gtk_widget_class_bind_template_child (widget_class, NwDiagramEditor, search);
  gtk_widget_class_bind_template_child (widget_class, NwDiagramEditor, pages);
  gtk_widget_class_bind_template_child (widget_class, NwDiagramEditor, overlay);
  gtk_widget_class_bind_template_child (widget_class, NwDiagramEditor, excerpt_page);
  gtk_widget_class_bind_template_child (widget_class, NwDiagramEditor, focus_button);
  gtk_widget_class_bind_template_child (widget_class, NwDiagramEditor, empty_notice);
  gtk_widget_class_bind_template_child (widget_class, NwDiagramEditor, busy_notice);
  gtk_widget_class_bind_template_child (widget_class, NwDiagramEditor, guide);
  gtk_widget_class_bind_template_child (widget_class, NwDiagramEditor, zoom_controls);
  gtk_widget_class_bind_template_callback (widget_class, on_hurry);
  gtk_widget_class_bind_template_callback (widget_class, on_found);
  gtk_widget_class_bind_template_callback (widget_class, update_focus);
  gtk_widget_class_bind_template_callback (widget_class, nw_diagram_editor_grab_focus);
}

static void
nw_diagram_editor_init (NwDiagramEditor *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
nw_diagram_editor_new (NwDocument *document, NwTrace *trace)
{
  NwDiagramEditor *self = g_object_new (NW_TYPE_DIAGRAM_EDITOR, NULL);

  self->diagram = nw_diagram_new (document);
  self->hints = nw_hints_new (self->diagram);
  self->canvas = nw_canvas_new (self->diagram, self->hints, trace);
  self->trace = g_object_ref (trace);
  self->excerpt = nw_excerpt_view_new (trace);

  gtk_scrolled_window_set_child (self->excerpt_page, GTK_WIDGET (self->excerpt));
  gtk_overlay_set_child (self->overlay, GTK_WIDGET (self->canvas));
  gtk_overlay_add_overlay (self->overlay, nw_hint_button_new (self->hints, self->canvas));
  gtk_widget_insert_action_group (GTK_WIDGET (self), "canvas",
                                  nw_canvas_get_actions (self->canvas));
  nw_observe (self->canvas, "notify::guide", update_focus, self);
  nw_observe (self->diagram, "changed", light_path, self);
  nw_observe (self->excerpt, "state-chosen", on_state_chosen, self);
  nw_observe (trace, "run-changed", on_run_changed, self);
  g_signal_connect_swapped (self->diagram, "changed", G_CALLBACK (update_notices), self);

  return GTK_WIDGET (self);
}

void
nw_diagram_editor_set_system (NwDiagramEditor *self, const char *name)
{
  nw_diagram_set_name (self->diagram, name);
  choose_focus (self);
}

void
nw_diagram_editor_set_for_a_check (NwDiagramEditor *self, gboolean is_for_a_check)
{
  if (is_for_a_check == self->is_for_a_check)
    return;

  self->is_for_a_check = is_for_a_check;
  choose_focus (self);
}

void
nw_diagram_editor_find (NwDiagramEditor *self)
{
  nw_diagram_search_open (self->search, self->diagram);
}

void
nw_diagram_editor_unselect (NwDiagramEditor *self)
{
  nw_diagram_select (self->diagram, NULL);
}

const NwSystem *
nw_diagram_editor_get_placed_system (NwDiagramEditor *self)
{
  const NwSystem *excerpt = nw_excerpt_view_get_placed_system (self->excerpt);

  return excerpt != NULL ? excerpt : nw_diagram_get_system (self->diagram);
}

GtkWidget *
nw_diagram_editor_create_inspector (NwDiagramEditor *self)
{
  return nw_diagram_inspector_new (self->diagram, self->hints,
                                   nw_canvas_get_actions (self->canvas));
}
