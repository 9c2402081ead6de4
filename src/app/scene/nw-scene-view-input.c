/* Pointer, touch and keyboard control of the scene view. */

#include "app/scene/nw-scene-view-private.h"

#define ZOOM_STEP 1.25
#define SCROLL_STEP 48.0

/* A touchpad scrolls this many pixels for one click of a wheel. */
#define PIXELS_PER_CLICK 20.0

typedef struct
{
  NwSceneView *view;
  NwPoint start_offset;
  double start_zoom;
  gboolean is_panning;
  GdkCursor *cursor; /* to restore after panning */
} Input;

static void
input_free (gpointer data)
{
  Input *input = data;

  g_clear_object (&input->cursor);
  g_free (input);
}

static void
pan_by (NwSceneView *view, double dx, double dy)
{
  NwPoint offset = nw_scene_view_get_camera (view)->offset;

  nw_scene_view_pan_to (view, NW_POINT (offset.x + dx, offset.y + dy));
}

/* A squeezed figure may span several powers of ten, so it zooms in larger steps. */
static double
get_stepped_zoom (NwSceneView *view, double steps)
{
  const NwCamera *camera = nw_scene_view_get_camera (view);

  return camera->zoom * pow (ZOOM_STEP, camera->zoom < camera->min_scale / 2 ? 2 * steps : steps);
}

static void
on_motion (Input *input, double x, double y)
{
  nw_scene_view_set_pointer (input->view, &NW_POINT (x, y));
}

static void
on_leave (Input *input)
{
  nw_scene_view_set_pointer (input->view, NULL);
}

static gboolean
on_scroll (Input *input, double dx, double dy, GtkEventControllerScroll *controller)
{
  GdkModifierType state =
      gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (controller));
  const NwCamera *camera = nw_scene_view_get_camera (input->view);
  gboolean is_wheel = gtk_event_controller_scroll_get_unit (controller) == GDK_SCROLL_UNIT_WHEEL;
  double clicks = is_wheel ? dy : dy / PIXELS_PER_CLICK;
  NwPoint centre = NW_POINT (camera->size.x / 2, camera->size.y / 2);

  if ((state & GDK_CONTROL_MASK) != 0)
    {
      nw_scene_view_get_pointer (input->view, &centre);
      nw_scene_view_zoom_about (input->view, get_stepped_zoom (input->view, -clicks), centre);
      return GDK_EVENT_STOP;
    }

  /* With nothing above or below, the wheel goes along the figure. */
  if (is_wheel && dx == 0 && nw_box_height (nw_camera_get_range (camera)) <= camera->size.y)
    {
      pan_by (input->view, 2 * SCROLL_STEP * clicks, 0);
      return GDK_EVENT_STOP;
    }

  return GDK_EVENT_PROPAGATE;
}

static void
on_drag_begin (Input *input, double x, double y, GtkGestureSingle *gesture)
{
  guint button = gtk_gesture_single_get_current_button (gesture);
  gboolean drag_pans;

  g_object_get (input->view, "drag-pans", &drag_pans, NULL);
  if (button != GDK_BUTTON_MIDDLE && (button != GDK_BUTTON_PRIMARY || !drag_pans))
    gtk_gesture_set_state (GTK_GESTURE (gesture), GTK_EVENT_SEQUENCE_DENIED);
  input->start_offset = nw_scene_view_get_camera (input->view)->offset;
}

static void
on_drag_update (Input *input, double dx, double dy, GtkGesture *gesture)
{
  GtkWidget *widget = GTK_WIDGET (input->view);

  if (!input->is_panning)
    {
      if (!gtk_drag_check_threshold (widget, 0, 0, (int) dx, (int) dy))
        return;

      input->is_panning = TRUE;
      g_set_object (&input->cursor, gtk_widget_get_cursor (widget));
      gtk_widget_set_cursor_from_name (widget, "grabbing");
      gtk_gesture_set_state (gesture, GTK_EVENT_SEQUENCE_CLAIMED);
    }

  nw_scene_view_pan_to (input->view,
                        NW_POINT (input->start_offset.x - dx, input->start_offset.y - dy));
}

static void
on_drag_end (Input *input)
{
  if (input->is_panning)
    gtk_widget_set_cursor (GTK_WIDGET (input->view), input->cursor);
  input->is_panning = FALSE;
}

static void
on_pinch_begin (Input *input)
{
  input->start_zoom = nw_scene_view_get_zoom (input->view);
}

static void
on_pinch (Input *input, double scale, GtkGesture *gesture)
{
  NwPoint centre;

  if (gtk_gesture_get_bounding_box_center (gesture, &centre.x, &centre.y))
    nw_scene_view_zoom_about (input->view, input->start_zoom * scale, centre);
}

static void
on_pressed (Input *input, int n_presses, double x, double y, GtkGestureSingle *gesture)
{
  gtk_widget_grab_focus (GTK_WIDGET (input->view));
  if (gtk_gesture_single_get_current_button (gesture) == GDK_BUTTON_SECONDARY)
    {
      NwTag tag = nw_scene_view_pick (input->view, x, y);

      g_signal_emit_by_name (input->view, "context-menu", &tag, x, y);
    }
}

static void
on_released (Input *input, int n_presses, double x, double y, GtkGestureSingle *gesture)
{
  NwTag tag = nw_scene_view_pick (input->view, x, y);
  GdkModifierType state =
      gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (gesture));

  /* GTK counts no presses once the pointer has been dragged or held. */
  if (gtk_gesture_single_get_current_button (gesture) == GDK_BUTTON_PRIMARY && !input->is_panning)
    g_signal_emit_by_name (input->view, "clicked", &tag, MAX (n_presses, 1),
                           state & gtk_accelerator_get_default_mod_mask ());
}

void
nw_scene_view_add_controllers (NwSceneView *self)
{
  GtkEventController *motion = gtk_event_controller_motion_new ();
  GtkEventController *scroll =
      gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);
  GtkGesture *drag = gtk_gesture_drag_new ();
  GtkGesture *pinch = gtk_gesture_zoom_new ();
  GtkGesture *click = gtk_gesture_click_new ();
  gpointer controllers[] = { motion, scroll, drag, pinch, click };
  Input *input = g_new0 (Input, 1);

  input->view = self;
  g_object_set_data_full (G_OBJECT (self), "nw-scene-view-input", input, input_free);

  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (drag), 0);
  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (click), 0);
  g_signal_connect_swapped (motion, "enter", G_CALLBACK (on_motion), input);
  g_signal_connect_swapped (motion, "motion", G_CALLBACK (on_motion), input);
  g_signal_connect_swapped (motion, "leave", G_CALLBACK (on_leave), input);
  g_signal_connect_swapped (scroll, "scroll", G_CALLBACK (on_scroll), input);
  g_signal_connect_swapped (drag, "drag-begin", G_CALLBACK (on_drag_begin), input);
  g_signal_connect_swapped (drag, "drag-update", G_CALLBACK (on_drag_update), input);
  g_signal_connect_swapped (drag, "drag-end", G_CALLBACK (on_drag_end), input);
  g_signal_connect_swapped (pinch, "begin", G_CALLBACK (on_pinch_begin), input);
  g_signal_connect_swapped (pinch, "scale-changed", G_CALLBACK (on_pinch), input);
  g_signal_connect_swapped (click, "pressed", G_CALLBACK (on_pressed), input);
  g_signal_connect_swapped (click, "released", G_CALLBACK (on_released), input);

  for (guint i = 0; i < G_N_ELEMENTS (controllers); i++)
    gtk_widget_add_controller (GTK_WIDGET (self), controllers[i]);
}

static void
zoom_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  NwSceneView *view = NW_SCENE_VIEW (widget);

  if (g_str_equal (name, "view.zoom-fit"))
    nw_scene_view_fit (view, 0, 2);
  else if (g_str_equal (name, "view.zoom-reset"))
    nw_scene_view_set_zoom (view, 1);
  else
    nw_scene_view_set_zoom (view,
                            get_stepped_zoom (view, g_str_equal (name, "view.zoom-in") ? 1 : -1));
}

static gboolean
scroll_by_key (GtkWidget *widget, GVariant *arguments, gpointer user_data)
{
  NwSceneView *view = NW_SCENE_VIEW (widget);
  const NwCamera *camera = nw_scene_view_get_camera (view);
  int across;
  int down;
  int pages;

  g_variant_get (arguments, "(iii)", &across, &down, &pages);
  if (nw_box_height (nw_camera_get_range (camera)) <= camera->size.y)
    pan_by (view, across * SCROLL_STEP + pages * 0.9 * camera->size.x, 0);
  else
    pan_by (view, across * SCROLL_STEP, down * SCROLL_STEP + pages * 0.9 * camera->size.y);

  return TRUE;
}

void
nw_scene_view_install_actions (GtkWidgetClass *widget_class)
{
  static const struct
  {
    const char *name;
    guint keys[3];
  } zooms[] = {
    { "view.zoom-in", { GDK_KEY_plus, GDK_KEY_equal, GDK_KEY_KP_Add } },
    { "view.zoom-out", { GDK_KEY_minus, GDK_KEY_KP_Subtract } },
    { "view.zoom-reset", { GDK_KEY_0, GDK_KEY_KP_0 } },
  };
  static const struct
  {
    guint key;
    int across, down, pages;
  } scrolls[] = {
    { GDK_KEY_Left, -1, 0, 0 }, { GDK_KEY_Right, 1, 0, 0 },    { GDK_KEY_Up, 0, -1, 0 },
    { GDK_KEY_Down, 0, 1, 0 },  { GDK_KEY_Page_Up, 0, 0, -1 }, { GDK_KEY_Page_Down, 0, 0, 1 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (zooms); i++)
    {
      gtk_widget_class_install_action (widget_class, zooms[i].name, NULL, zoom_action);
      for (guint j = 0; j < G_N_ELEMENTS (zooms[i].keys) && zooms[i].keys[j] != 0; j++)
        {
          gtk_widget_class_add_binding_action (widget_class, zooms[i].keys[j], 0, zooms[i].name,
                                               NULL);
          gtk_widget_class_add_binding_action (widget_class, zooms[i].keys[j], GDK_CONTROL_MASK,
                                               zooms[i].name, NULL);
        }
    }

  gtk_widget_class_install_action (widget_class, "view.zoom-fit", NULL, zoom_action);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_f, 0, "view.zoom-fit", NULL);

  for (guint i = 0; i < G_N_ELEMENTS (scrolls); i++)
    gtk_widget_class_add_binding (widget_class, scrolls[i].key, 0, scroll_by_key, "(iii)",
                                  scrolls[i].across, scrolls[i].down, scrolls[i].pages);
}
