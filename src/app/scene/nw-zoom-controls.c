#include "config.h"

#include "app/scene/nw-zoom-controls.h"

#include <glib/gi18n.h>

#include "app/scene/nw-scene-view-private.h"

struct _NwZoomControls
{
  GtkBox parent_instance;

  NwSceneView *view;
  GSignalGroup *view_signals;
  guint update_id;

  GtkWidget *out_button;
  GtkWidget *in_button;
  GtkLabel *level;
};

G_DEFINE_FINAL_TYPE (NwZoomControls, nw_zoom_controls, GTK_TYPE_BOX)

enum
{
  PROP_VIEW = 1,
};

static GParamSpec *view_property;

static void
update (NwZoomControls *self)
{
  const NwCamera *camera = nw_scene_view_get_camera (self->view);
  double percent = 100 * camera->zoom;
  /* Translators: a zoom level, such as "125%". */
  g_autofree char *text = g_strdup_printf (_ ("%.*f%%"), percent < 1 ? 2 : 0, percent);

  if (!g_str_equal (text, gtk_label_get_text (self->level)))
    gtk_label_set_text (self->level, text);
  gtk_widget_set_sensitive (self->out_button, camera->zoom > nw_camera_get_min_zoom (camera));
  gtk_widget_set_sensitive (self->in_button, camera->zoom < nw_camera_get_max_zoom (camera));
}

static void
on_idle (gpointer user_data)
{
  NwZoomControls *self = user_data;

  self->update_id = 0;
  if (self->view != NULL)
    update (self);
}

/* The view zooms while it is given its size, when a label must not change. */
static void
queue_update (NwZoomControls *self)
{
  if (self->update_id == 0)
    self->update_id = g_idle_add_once (on_idle, self);
}

/* The buttons are not inside the view, so they cannot reach its actions by themselves. Each is
 * named after its action. */
static void
on_clicked (NwZoomControls *self, GtkWidget *button)
{
  if (self->view != NULL)
    gtk_widget_activate_action (GTK_WIDGET (self->view), gtk_widget_get_name (button), NULL);
}

static void
nw_zoom_controls_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  g_value_set_object (value, NW_ZOOM_CONTROLS (object)->view);
}

static void
nw_zoom_controls_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  nw_zoom_controls_set_view (NW_ZOOM_CONTROLS (object), g_value_get_object (value));
}

static void
nw_zoom_controls_dispose (GObject *object)
{
  NwZoomControls *self = NW_ZOOM_CONTROLS (object);

  g_clear_handle_id (&self->update_id, g_source_remove);
  g_clear_object (&self->view_signals);
  g_clear_weak_pointer (&self->view);

  G_OBJECT_CLASS (nw_zoom_controls_parent_class)->dispose (object);
}

static void
nw_zoom_controls_class_init (NwZoomControlsClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->get_property = nw_zoom_controls_get_property;
  object_class->set_property = nw_zoom_controls_set_property;
  object_class->dispose = nw_zoom_controls_dispose;

  view_property =
      g_param_spec_object ("view", NULL, NULL, NW_TYPE_SCENE_VIEW,
                           G_PARAM_READWRITE | G_PARAM_EXPLICIT_NOTIFY | G_PARAM_STATIC_STRINGS);
  g_object_class_install_property (object_class, PROP_VIEW, view_property);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/nestwork/Nestwork/scene/nw-zoom-controls.ui");
  gtk_widget_class_bind_template_child (widget_class, NwZoomControls, out_button);
  gtk_widget_class_bind_template_child (widget_class, NwZoomControls, in_button);
  gtk_widget_class_bind_template_child (widget_class, NwZoomControls, level);
  gtk_widget_class_bind_template_callback (widget_class, on_clicked);
}

static void
nw_zoom_controls_init (NwZoomControls *self)
{
  /* A signal group can only connect to the signals of a class that exists. */
  g_type_class_unref (g_type_class_ref (NW_TYPE_SCENE_VIEW));
  self->view_signals = g_signal_group_new (NW_TYPE_SCENE_VIEW);
  g_signal_group_connect_swapped (self->view_signals, "viewport-changed", G_CALLBACK (queue_update),
                                  self);
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
nw_zoom_controls_set_view (NwZoomControls *self, NwSceneView *view)
{
  if (!g_set_weak_pointer (&self->view, view))
    return;

  g_signal_group_set_target (self->view_signals, view);
  queue_update (self);
  g_object_notify_by_pspec (G_OBJECT (self), view_property);
}
