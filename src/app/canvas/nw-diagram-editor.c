#include "app/canvas/nw-diagram-editor.h"

#include "app/canvas/nw-diagram-inspector.h"
#include "app/canvas/nw-hint-button.h"
#include "app/scene/nw-zoom-controls.h"

/* A layout that comes sooner than this needs no notice. */
#define NOTICE_DELAY_MS 400

struct _NwDiagramEditor
{
  AdwBin parent_instance;

  GtkOverlay *overlay;
  GtkWidget *empty_notice;
  GtkWidget *busy_notice;
  GtkLabel *guide;
  NwZoomControls *zoom_controls;

  NwDiagram *diagram;
  NwHints *hints;
  NwCanvas *canvas;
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

static gboolean
nw_diagram_editor_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (NW_DIAGRAM_EDITOR (widget)->canvas));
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

  G_OBJECT_CLASS (nw_diagram_editor_parent_class)->dispose (object);
}

static void
nw_diagram_editor_class_init (NwDiagramEditorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = nw_diagram_editor_dispose;
  widget_class->grab_focus = nw_diagram_editor_grab_focus;

  g_type_ensure (NW_TYPE_ZOOM_CONTROLS);
  gtk_widget_class_set_template_from_resource (
      widget_class, "/org/nestwork/Nestwork/canvas/nw-diagram-editor.ui");
  gtk_widget_class_bind_template_child (widget_class, NwDiagramEditor, overlay);
  gtk_widget_class_bind_template_child (widget_class, NwDiagramEditor, empty_notice);
  gtk_widget_class_bind_template_child (widget_class, NwDiagramEditor, busy_notice);
  gtk_widget_class_bind_template_child (widget_class, NwDiagramEditor, guide);
  gtk_widget_class_bind_template_child (widget_class, NwDiagramEditor, zoom_controls);
  gtk_widget_class_bind_template_callback (widget_class, on_hurry);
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

  gtk_overlay_set_child (self->overlay, GTK_WIDGET (self->canvas));
  gtk_overlay_add_overlay (self->overlay, nw_hint_button_new (self->hints, self->canvas));
  gtk_widget_insert_action_group (GTK_WIDGET (self), "canvas",
                                  nw_canvas_get_actions (self->canvas));
  nw_zoom_controls_set_view (self->zoom_controls, nw_canvas_get_view (self->canvas));
  g_object_bind_property (self->canvas, "guide", self->guide, "label", G_BINDING_SYNC_CREATE);
  g_signal_connect_swapped (self->diagram, "changed", G_CALLBACK (update_notices), self);

  return GTK_WIDGET (self);
}

void
nw_diagram_editor_set_system (NwDiagramEditor *self, const char *name)
{
  nw_diagram_set_name (self->diagram, name);
}

void
nw_diagram_editor_unselect (NwDiagramEditor *self)
{
  nw_diagram_select (self->diagram, NULL);
}

const NwSystem *
nw_diagram_editor_get_placed_system (NwDiagramEditor *self)
{
  return nw_diagram_get_system (self->diagram);
}

GtkWidget *
nw_diagram_editor_create_inspector (NwDiagramEditor *self)
{
  return nw_diagram_inspector_new (self->diagram, self->hints,
                                   nw_canvas_get_actions (self->canvas));
}
