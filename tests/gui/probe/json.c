#include "nw-probe.h"

void
nw_probe_add_string (JsonBuilder *json, const char *key, const char *value)
{
  json_builder_add_string_value (json_builder_set_member_name (json, key),
                                 value != NULL ? value : "");
}

void
nw_probe_add_number (JsonBuilder *json, const char *key, gint64 value)
{
  json_builder_add_int_value (json_builder_set_member_name (json, key), value);
}

void
nw_probe_add_boolean (JsonBuilder *json, const char *key, gboolean value)
{
  json_builder_add_boolean_value (json_builder_set_member_name (json, key), value);
}

void
nw_probe_add_rect (JsonBuilder *json, const char *key, graphene_rect_t rect)
{
  json_builder_begin_array (json_builder_set_member_name (json, key));
  json_builder_add_int_value (json, (gint64) roundf (rect.origin.x));
  json_builder_add_int_value (json, (gint64) roundf (rect.origin.y));
  json_builder_add_int_value (json, (gint64) roundf (rect.size.width));
  json_builder_add_int_value (json, (gint64) roundf (rect.size.height));
  json_builder_end_array (json);
}
