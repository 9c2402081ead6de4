#include "nw-probe.h"

typedef struct
{
  JsonBuilder *json;
  guint window;
  GtkWidget *focus;
} Walk;

static gboolean has_seen_file_chooser;

gboolean
nw_probe_has_seen_file_chooser (void)
{
  return has_seen_file_chooser;
}

static gint64
get_id (GtkWidget *widget)
{
  static guint last_id;

  if (widget == NULL)
    return 0;
  if (g_object_get_data (G_OBJECT (widget), "probe-id") == NULL)
    g_object_set_data (G_OBJECT (widget), "probe-id", GUINT_TO_POINTER (++last_id));

  return GPOINTER_TO_UINT (g_object_get_data (G_OBJECT (widget), "probe-id"));
}

static GtkWidget *
find_below (GtkWidget *widget, gint64 id)
{
  GtkWidget *found = NULL;

  if (!gtk_widget_get_mapped (widget))
    return NULL;
  if (get_id (widget) == id)
    return widget;

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL && found == NULL;
       child = gtk_widget_get_next_sibling (child))
    found = find_below (child, id);

  return found;
}

GtkWidget *
nw_probe_find_widget (gint64 id)
{
  const GPtrArray *windows = nw_probe_get_windows ();
  GtkWidget *found = NULL;

  for (guint i = 0; i < windows->len && found == NULL; i++)
    found = find_below (windows->pdata[i], id);

  return found;
}

static char *
get_text (GtkWidget *widget)
{
  if (GTK_IS_LABEL (widget))
    return g_strdup (gtk_label_get_text (GTK_LABEL (widget)));
  if (GTK_IS_INSCRIPTION (widget))
    return g_strdup (gtk_inscription_get_text (GTK_INSCRIPTION (widget)));
  if (GTK_IS_EDITABLE (widget))
    return g_strdup (gtk_editable_get_text (GTK_EDITABLE (widget)));
  if (GTK_IS_WINDOW (widget))
    return g_strdup (gtk_window_get_title (GTK_WINDOW (widget)));

  if (GTK_IS_TEXT_VIEW (widget))
    {
      char *text;

      g_object_get (gtk_text_view_get_buffer (GTK_TEXT_VIEW (widget)), "text", &text, NULL);
      return text;
    }

  return NULL;
}

/* GTK 4.8 tells an accessible name only by way of a failed comparison. */
static char *
get_accessible_text (GtkWidget *widget, GtkAccessibleProperty property)
{
  GtkAccessible *accessible = GTK_ACCESSIBLE (widget);

  if (!gtk_test_accessible_has_property (accessible, property))
    return NULL;

  return gtk_test_accessible_check_property (accessible, property, "\x01");
}

/* A newer GTK names a plain button only through a relation to its label. */
static char *
get_accessible_name (GtkWidget *widget)
{
  char *name = get_accessible_text (widget, GTK_ACCESSIBLE_PROPERTY_LABEL);
  GtkWidget *child = GTK_IS_BUTTON (widget) ? gtk_button_get_child (GTK_BUTTON (widget)) : NULL;

  return name == NULL && GTK_IS_LABEL (child) ? get_text (child) : name;
}

static gboolean
is_active (GtkWidget *widget)
{
  if (GTK_IS_SWITCH (widget))
    return gtk_switch_get_active (GTK_SWITCH (widget));

  return (gtk_widget_get_state_flags (widget) &
          (GTK_STATE_FLAG_CHECKED | GTK_STATE_FLAG_SELECTED)) != 0;
}

static void
add_types (JsonBuilder *json, GtkWidget *widget)
{
  json_builder_begin_array (json_builder_set_member_name (json, "types"));
  for (GType type = G_OBJECT_TYPE (widget); type != GTK_TYPE_WIDGET; type = g_type_parent (type))
    json_builder_add_string_value (json, g_type_name (type));
  json_builder_end_array (json);
}

static void
add_widget (const Walk *walk, GtkWidget *widget, graphene_rect_t bounds, graphene_rect_t visible)
{
  JsonBuilder *json = walk->json;
  const char *id = gtk_buildable_get_buildable_id (GTK_BUILDABLE (widget));
  g_autofree char *text = get_text (widget);
  g_autofree char *accessible_name = get_accessible_name (widget);
  g_autofree char *description = get_accessible_text (widget, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION);
  g_auto (GStrv) classes = gtk_widget_get_css_classes (widget);
  g_autofree char *class_list = g_strjoinv (" ", classes);

  json_builder_begin_object (json);
  nw_probe_add_number (json, "id", get_id (widget));
  nw_probe_add_number (json, "parent", get_id (gtk_widget_get_parent (widget)));
  nw_probe_add_number (json, "window", walk->window);
  add_types (json, widget);
  nw_probe_add_string (json, "name", id != NULL && *id != '_' ? id : gtk_widget_get_name (widget));
  nw_probe_add_string (json, "text", text);
  nw_probe_add_string (json, "tooltip", gtk_widget_get_tooltip_text (widget));
  nw_probe_add_string (json, "label", accessible_name);
  nw_probe_add_string (json, "description", description);
  nw_probe_add_string (
      json, "action",
      GTK_IS_ACTIONABLE (widget) ? gtk_actionable_get_action_name (GTK_ACTIONABLE (widget)) : NULL);
  nw_probe_add_string (json, "css", class_list);
  nw_probe_add_boolean (json, "sensitive", gtk_widget_is_sensitive (widget));
  nw_probe_add_boolean (json, "active", is_active (widget));
  nw_probe_add_boolean (json, "focused",
                        walk->focus != NULL && (walk->focus == widget ||
                                                gtk_widget_is_ancestor (walk->focus, widget)));
  nw_probe_add_rect (json, "bounds", bounds);
  nw_probe_add_rect (json, "visible", visible);
  json_builder_end_object (json);
}

/* A newer GtkListView unmaps the rows that are out of sight. They are reported at @place. */
static void
add_hidden_tree (const Walk *walk, GtkWidget *widget, graphene_rect_t place)
{
  if (!gtk_widget_get_visible (widget))
    return;

  add_widget (walk, widget, place, *graphene_rect_zero ());
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    add_hidden_tree (walk, child, place);
}

static void
add_hidden_rows (const Walk *walk, GtkWidget *list, graphene_rect_t bounds)
{
  graphene_rect_t place = bounds;

  place.origin.y -= 1;
  for (GtkWidget *row = gtk_widget_get_first_child (list); row != NULL;
       row = gtk_widget_get_next_sibling (row))
    if (gtk_widget_get_mapped (row))
      place.origin.y = bounds.origin.y + bounds.size.height;
    else
      add_hidden_tree (walk, row, place);
}

/* @origin is that of the widget's native, and @clip what its ancestors leave to be seen. */
static void
add_tree (const Walk *walk, GtkWidget *widget, graphene_point_t origin, graphene_rect_t clip)
{
  graphene_rect_t bounds;
  graphene_rect_t visible;

  if (!gtk_widget_get_mapped (widget) || gtk_widget_get_opacity (widget) == 0 ||
      !gtk_widget_compute_bounds (widget, GTK_WIDGET (gtk_widget_get_native (widget)), &bounds))
    return;

  if (GTK_IS_NATIVE (widget))
    origin = nw_probe_get_origin (widget);
  graphene_rect_offset (&bounds, origin.x, origin.y);
  if (GTK_IS_NATIVE (widget))
    clip = bounds;
  if (GTK_IS_FILE_CHOOSER (widget))
    has_seen_file_chooser = TRUE;

  graphene_rect_intersection (&bounds, &clip, &visible);
  add_widget (walk, widget, bounds, visible);
  if (GTK_IS_LIST_VIEW (widget))
    add_hidden_rows (walk, widget, bounds);

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    add_tree (walk, child, origin,
              gtk_widget_get_overflow (widget) == GTK_OVERFLOW_HIDDEN ? visible : clip);
}

void
nw_probe_list_widgets (JsonBuilder *json)
{
  const GPtrArray *windows = nw_probe_get_windows ();

  json_builder_begin_array (json);
  for (guint i = 0; i < windows->len; i++)
    {
      const Walk walk = { json, i, gtk_window_get_focus (windows->pdata[i]) };

      add_tree (&walk, windows->pdata[i], *graphene_point_zero (), *graphene_rect_zero ());
    }
  json_builder_end_array (json);
}
