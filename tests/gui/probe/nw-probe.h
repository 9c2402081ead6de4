/* The probe tells scenarios what is on screen, so that they need no fixed coordinates and no
 * sleeps. It only looks: all input comes through the X server. */

#pragma once

#include <gtk/gtk.h>
#include <json-glib/json-glib.h>

typedef void (*NwProbeExtension) (JsonBuilder *json, const char *request, gint64 number);

/* Answers on the socket NESTWORK_PROBE_FD. Requests that need more than GTK go to the optional
 * @more_answers. */
void nw_probe_start (NwProbeExtension more_answers);

/* Each adds one value to @json. */
void nw_probe_list_widgets (JsonBuilder *json);
void nw_probe_list_scene_items (JsonBuilder *json, GtkWidget *view);
void nw_probe_describe_document (JsonBuilder *json);

/* The widget on screen with this "id" in the list, or NULL. */
GtkWidget *nw_probe_find_widget (gint64 id);

/* Where on the screen the origin of @widget's coordinates is. */
graphene_point_t nw_probe_get_origin (GtkWidget *widget);

/* Does what a window manager would: places new windows, and focuses the latest. */
void nw_probe_manage_windows (void);

/* The windows on screen, the latest last. */
const GPtrArray *nw_probe_get_windows (void);

gboolean nw_probe_has_seen_file_chooser (void);

/* Members of an object. A NULL string gives "". */
void nw_probe_add_string (JsonBuilder *json, const char *key, const char *value);
void nw_probe_add_number (JsonBuilder *json, const char *key, gint64 value);
void nw_probe_add_boolean (JsonBuilder *json, const char *key, gboolean value);
void nw_probe_add_rect (JsonBuilder *json, const char *key, graphene_rect_t rect);
