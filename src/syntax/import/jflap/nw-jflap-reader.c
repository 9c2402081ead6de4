/* Finding the automaton in the XML of a JFLAP file. */

#include <glib/gi18n.h>

#include "syntax/import/jflap/nw-jflap.h"
#include "syntax/nw-decode.h"

#define MAX_SYMBOL_LENGTH 100

typedef struct
{
  NwJflap *automaton;
  NwImporter *importer;
} Reader;

void
nw_jflap_free (NwJflap *self)
{
  g_clear_pointer (&self->xml, nw_xml_free);
  g_ptr_array_unref (self->states);
  g_ptr_array_unref (self->transitions);
  g_clear_pointer (&self->letters.symbols, g_hash_table_unref);
  g_clear_pointer (&self->stack_symbols.symbols, g_hash_table_unref);
  g_free (self);
}

char *
nw_jflap_field_dup_plain (NwJflapField field)
{
  GString *plain = g_string_new (NULL);

  for (const char *at = field.text; at != NULL && *at != '\0'; at = g_utf8_next_char (at))
    g_string_append_unichar (plain, nw_plain_character_at (at));

  return g_strstrip (g_string_free (plain, FALSE));
}

static NwJflapField
get_field (const NwElement *parent, const char *name)
{
  const NwElement *element = nw_element_find (parent, name);

  return element != NULL ? (NwJflapField){ element->text, element->span } : (NwJflapField){ 0 };
}

static NwJflapItem *
add_item (Reader *self, GPtrArray *items, const NwElement *element)
{
  NwJflapItem *item = g_new0 (NwJflapItem, 1);

  if (items->len == NW_IMPORT_MAX_STATES)
    nw_importer_error (self->importer, element->tag,
                       _ ("the automaton has more than %u states or transitions"),
                       NW_IMPORT_MAX_STATES);

  item->span = element->tag;
  g_ptr_array_add (items, item);
  return item;
}

static gboolean
read_type (Reader *self, NwJflapField field, const char *finite)
{
  g_autofree char *type = nw_jflap_field_dup_plain (field);

  self->automaton->is_pushdown = g_str_equal (type, "pda");
  if (self->automaton->is_pushdown || g_str_equal (type, finite))
    return TRUE;

  if (field.text == NULL)
    nw_importer_error (self->importer, self->automaton->span,
                       _ ("this JFLAP file does not give its <type>"));
  else
    nw_importer_error (self->importer, field.span,
                       _ ("JFLAP files of type “%s” cannot be imported, only pushdown automata "
                          "(“pda”) and finite automata (“%s”)"),
                       type, finite);
  return FALSE;
}

/* Versions 4 to 7. */

static void
read_item (Reader *self, GPtrArray *items, const NwElement *element)
{
  static const char *const names[NW_JFLAP_N_FIELDS] = {
    "id", "name", "x",   "y",    "initial",  "final",    "from",
    "to", "read", "pop", "push", "controlx", "controly",
  };
  NwJflapField *fields = add_item (self, items, element)->fields;

  for (NwJflapFieldKind kind = 0; kind < NW_JFLAP_N_FIELDS; kind++)
    {
      fields[kind] = get_field (element, names[kind]);
      if (fields[kind].text == NULL && (kind == NW_JFLAP_ID || kind == NW_JFLAP_NAME))
        fields[kind] =
            (NwJflapField){ nw_element_get_attribute (element, names[kind]), element->tag };
    }
}

/* Version 4 has its items directly in the root, and later ones in an <automaton>. */
static void
find_items (Reader *self, const NwElement *parent)
{
  for (const NwElement *child = parent->first_child; child != NULL; child = child->next)
    if (g_str_equal (child->name, "state"))
      read_item (self, self->automaton->states, child);
    else if (g_str_equal (child->name, "transition"))
      read_item (self, self->automaton->transitions, child);
    else
      find_items (self, child);
}

/* Version 8, in which every part is a <structure> with a type. */

static gboolean
has_type (const NwElement *element, const char *type)
{
  return g_strcmp0 (nw_element_get_attribute (element, "type"), type) == 0;
}

static const NwElement *
find_part (const NwElement *definition, const char *type)
{
  const NwElement *part = definition->first_child;

  while (part != NULL && !has_type (part, type))
    part = part->next;

  return part;
}

static const NwElement *
get_first (const NwElement *list)
{
  return list != NULL ? list->first_child : NULL;
}

static void
read_alphabet (Reader *self, const NwElement *part, NwJflapAlphabet *alphabet)
{
  *alphabet = (NwJflapAlphabet){ g_hash_table_new (g_str_hash, g_str_equal), 1 };

  for (const NwElement *symbol = get_first (part); symbol != NULL; symbol = symbol->next)
    {
      const guint length = (guint) g_utf8_strlen (symbol->text, -1);

      if (length > MAX_SYMBOL_LENGTH)
        nw_importer_error (self->importer, symbol->span,
                           _ ("this field has more than %u characters"), MAX_SYMBOL_LENGTH);
      alphabet->longest = MAX (alphabet->longest, length);
      g_hash_table_add (alphabet->symbols, symbol->text);
    }
}

/* Sets the field @mark of each state that @part lists. */
static void
mark_states (Reader *self, GHashTable *states, const NwElement *part, NwJflapFieldKind mark)
{
  for (const NwElement *listed = get_first (part); listed != NULL; listed = listed->next)
    {
      g_autofree char *id = nw_jflap_field_dup_plain (get_field (listed, "id"));
      NwJflapItem *state = g_hash_table_lookup (states, id);

      if (state != NULL)
        state->fields[mark] = (NwJflapField){ "", listed->span };
      else
        nw_importer_error (self->importer, listed->span, _ ("no state has the id “%s”"), id);
    }
}

static void
read_states (Reader *self, const NwElement *definition, const NwElement *places)
{
  g_autoptr (GHashTable) states = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (const NwElement *element = get_first (find_part (definition, "state_set")); element != NULL;
       element = element->next)
    {
      NwJflapItem *state = add_item (self, self->automaton->states, element);

      state->fields[NW_JFLAP_ID] = get_field (element, "id");
      state->fields[NW_JFLAP_NAME] = get_field (element, "name");
      g_hash_table_insert (states, nw_jflap_field_dup_plain (state->fields[NW_JFLAP_ID]), state);
    }

  mark_states (self, states, find_part (definition, "start_state"), NW_JFLAP_INITIAL);
  mark_states (self, states, find_part (definition, "final_states"), NW_JFLAP_FINAL);

  for (const NwElement *place = get_first (places); place != NULL; place = place->next)
    {
      g_autofree char *id = nw_jflap_field_dup_plain (get_field (place, "state"));
      NwJflapItem *state = g_hash_table_lookup (states, id);

      if (state != NULL)
        {
          state->fields[NW_JFLAP_X] = get_field (nw_element_find (place, "point"), "x");
          state->fields[NW_JFLAP_Y] = get_field (nw_element_find (place, "point"), "y");
        }
    }
}

static char *
name_arrow (NwJflapField from, NwJflapField to)
{
  g_autofree char *source = nw_jflap_field_dup_plain (from);
  g_autofree char *target = nw_jflap_field_dup_plain (to);

  return g_strconcat (source, " ", target, NULL);
}

static void
read_transitions (Reader *self, const NwElement *definition, const NwElement *controls)
{
  g_autoptr (GHashTable) points = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (const NwElement *control = get_first (controls); control != NULL; control = control->next)
    g_hash_table_insert (points,
                         name_arrow (get_field (control, "from"), get_field (control, "to")),
                         (gpointer) nw_element_find (control, "point"));

  for (const NwElement *element = get_first (find_part (definition, "transition_set"));
       element != NULL; element = element->next)
    {
      NwJflapField *fields = add_item (self, self->automaton->transitions, element)->fields;
      g_autofree char *arrow = NULL;

      fields[NW_JFLAP_FROM] = get_field (nw_element_find (element, "from"), "id");
      fields[NW_JFLAP_TO] = get_field (nw_element_find (element, "to"), "id");
      fields[NW_JFLAP_READ] = get_field (element, "input");
      fields[NW_JFLAP_POP] = get_field (element, "pop");
      fields[NW_JFLAP_PUSH] = get_field (element, "push");

      arrow = name_arrow (fields[NW_JFLAP_FROM], fields[NW_JFLAP_TO]);
      fields[NW_JFLAP_CONTROL_X] = get_field (g_hash_table_lookup (points, arrow), "x");
      fields[NW_JFLAP_CONTROL_Y] = get_field (g_hash_table_lookup (points, arrow), "y");
    }
}

static void
read_version_8 (Reader *self, const NwElement *definition)
{
  NwJflap *automaton = self->automaton;
  const NwElement *graph = NULL;
  NwJflapField start_symbol;

  /* The editor wraps the definition in its graph, and that in its panel. */
  while ((has_type (definition, "editor_panel") || has_type (definition, "transition_graph")) &&
         nw_element_find (definition, "structure") != NULL)
    {
      graph = definition;
      definition = nw_element_find (definition, "structure");
    }

  if (!read_type (self,
                  (NwJflapField){ nw_element_get_attribute (definition, "type"), definition->tag },
                  "fsa"))
    return;

  read_alphabet (self, find_part (definition, "input_alph"), &automaton->letters);
  read_alphabet (self, find_part (definition, "stack_alph"), &automaton->stack_symbols);
  read_states (self, definition, nw_element_find (graph, "state_point_map"));
  read_transitions (self, definition, nw_element_find (graph, "control_point_map"));

  start_symbol = get_field (find_part (definition, "BOS_symbol"), "value");
  if (start_symbol.text != NULL && *start_symbol.text != '\0')
    automaton->start_symbol = start_symbol.text;
}

NwJflap *
nw_jflap_read (NwImporter *importer)
{
  NwJflap *automaton = g_new0 (NwJflap, 1);
  Reader reader = { automaton, importer };
  const NwElement *root;

  automaton->states = g_ptr_array_new_with_free_func (g_free);
  automaton->transitions = g_ptr_array_new_with_free_func (g_free);
  automaton->start_symbol = "Z";
  automaton->xml = nw_xml_read (importer, "structure",
                                _ ("this is not a JFLAP file, which starts with <structure>"));
  if (automaton->xml == NULL)
    return automaton;

  root = automaton->xml->root;
  automaton->span = root->tag;
  automaton->is_version_8 =
      nw_element_get_attribute (root, "type") != NULL && nw_element_find (root, "type") == NULL;

  if (automaton->is_version_8)
    read_version_8 (&reader, root);
  else if (read_type (&reader, get_field (root, "type"), "fa"))
    find_items (&reader, root);

  return automaton;
}
