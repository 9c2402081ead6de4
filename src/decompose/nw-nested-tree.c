#include "decompose/nw-nested-tree.h"

#include <glib/gi18n.h>

#include "syntax/nw-parse.h"
#include "syntax/nw-print.h"

typedef struct
{
  GArray *nodes;
  GArray *pending; /* for each node, the innermost call that is still open after it */
} Builder;

/* A node whose "[" has been read. */
typedef struct
{
  guint node;
  gboolean is_past_comma;
} Bracket;

static Builder
start_building (void)
{
  return (Builder){ g_array_new (FALSE, FALSE, sizeof (NwTreeNode)),
                    g_array_new (FALSE, FALSE, sizeof (guint)) };
}

static guint
get_pending (const Builder *self, guint node)
{
  return node == NW_NONE ? NW_NONE : g_array_index (self->pending, guint, node);
}

/* FALSE for a return without a call. */
static gboolean
add_node (Builder *self, const NwEvent *event, guint parent, gboolean is_right)
{
  const guint index = self->nodes->len;
  NwTreeNode node = { *event, parent, NW_NONE, NW_NONE, NW_NONE };
  guint pending = event->operation == NW_OP_PUSH1 ? index : get_pending (self, parent);

  if (event->operation == NW_OP_POP1)
    {
      if (pending == NW_NONE)
        return FALSE;
      node.call = pending;
      pending = get_pending (self, g_array_index (self->nodes, NwTreeNode, node.call).parent);
    }

  if (parent != NW_NONE && is_right)
    g_array_index (self->nodes, NwTreeNode, parent).right = index;
  else if (parent != NW_NONE)
    g_array_index (self->nodes, NwTreeNode, parent).left = index;

  g_array_append_val (self->nodes, node);
  g_array_append_val (self->pending, pending);

  return TRUE;
}

static NwNestedTree *
finish_building (Builder *builder)
{
  NwNestedTree *self = g_new (NwNestedTree, 1);

  self->n_nodes = builder->nodes->len;
  self->nodes = (const NwTreeNode *) g_array_free (builder->nodes, FALSE);
  g_array_unref (builder->pending);

  return self;
}

NwNestedTree *
nw_nested_tree_new_for_word (const NwWord *word, GError **error)
{
  Builder builder;

  if (nw_word_get_length (word) == 0 || nw_word_has_collapse (word))
    {
      g_set_error_literal (error, NW_LOGIC_ERROR, NW_LOGIC_ERROR_INVALID,
                           _ ("only a word with events and without collapse has a nested tree"));
      return NULL;
    }

  builder = start_building ();
  for (guint position = 0; position < nw_word_get_length (word); position++)
    {
      const NwPositions pushes = nw_word_follow (word, position, NW_STEP_TO_PUSH2);
      const guint previous = position > 0 ? position - 1 : NW_NONE;

      add_node (&builder, nw_word_get_event (word, position),
                pushes.length > 0 ? pushes.items[0] : previous, pushes.length > 0);
    }

  return finish_building (&builder);
}

/* The next bracket or comma outside quotes, or the end. */
static const char *
find_punctuation (const char *text)
{
  gboolean is_quoted = FALSE;

  for (; *text != '\0' && (is_quoted || strchr ("[],", *text) == NULL); text++)
    if (*text == '"')
      is_quoted = !is_quoted;
    else if (is_quoted && *text == '\\' && text[1] != '\0')
      text++;

  return text;
}

/* Reads the event from @start to before @end, as a child of the innermost bracket. Gives a new
 * message if it cannot. */
static char *
read_node (Builder *builder, const GArray *brackets, const char *start, const char *end)
{
  g_autofree char *text = g_strndup (start, (gsize) (end - start));
  const Bracket outer = brackets->len > 0 ? g_array_index (brackets, Bracket, brackets->len - 1)
                                          : (Bracket){ NW_NONE };
  g_autoptr (GError) error = NULL;
  NwEvent event;

  if (!nw_parse_event (text, &event, NULL, &error))
    return g_strdup (error->message);
  if (event.operation == NW_OP_COLLAPSE)
    return g_strdup (_ ("a nested tree has no collapse"));
  if (!add_node (builder, &event, outer.node, outer.is_past_comma))
    return g_strdup (_ ("this return has no call on its branch"));

  return NULL;
}

/* @follows_event is whether an event comes just before @mark, which may be the end. */
static char *
read_punctuation (const Builder *builder, GArray *brackets, char mark, gboolean follows_event)
{
  Bracket *inner = brackets->len > 0 ? &g_array_index (brackets, Bracket, brackets->len - 1) : NULL;

  if (mark == '[' ? !follows_event : builder->nodes->len == 0)
    return g_strdup (_ ("an event is missing"));
  if (mark == '\0')
    return inner != NULL ? g_strdup (_ ("a “]” is missing")) : NULL;
  if (mark != '[' && inner == NULL)
    return g_strdup (_ ("the tree has already ended"));
  if (mark == ',' && inner->is_past_comma)
    return g_strdup (_ ("a node has at most two children"));

  if (mark == '[')
    g_array_append_vals (brackets, &(Bracket){ builder->nodes->len - 1, FALSE }, 1);
  else if (mark == ',')
    inner->is_past_comma = TRUE;
  else
    g_array_set_size (brackets, brackets->len - 1);

  return NULL;
}

/* Leaves @cursor at the fault that it describes, if any. */
static char *
read_tree (Builder *builder, const char **cursor)
{
  g_autoptr (GArray) brackets = g_array_new (FALSE, FALSE, sizeof (Bracket));

  for (char previous = '\0';; previous = *(*cursor)++)
    {
      const char *end = find_punctuation (*cursor);
      char *fault = NULL;
      gboolean has_event;

      while (g_ascii_isspace (**cursor))
        (*cursor)++;
      has_event = *cursor < end;

      if (has_event && previous == ']')
        return g_strdup (_ ("an event cannot follow “]”"));
      if (has_event)
        fault = read_node (builder, brackets, *cursor, end);
      if (fault != NULL)
        return fault;

      *cursor = end;
      fault = read_punctuation (builder, brackets, *end, has_event);
      if (fault != NULL || *end == '\0')
        return fault;
    }
}

NwNestedTree *
nw_nested_tree_parse (const char *text, GError **error)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  Builder builder = start_building ();
  const char *cursor = valid;
  g_autofree char *fault = read_tree (&builder, &cursor);
  g_autoptr (NwNestedTree) self = finish_building (&builder);

  if (fault == NULL)
    return g_steal_pointer (&self);

  g_set_error (error, NW_LOGIC_ERROR, NW_LOGIC_ERROR_INVALID,
               _ ("the tree is invalid at column %ld: %s"),
               g_utf8_pointer_to_offset (valid, cursor) + 1, fault);

  return NULL;
}

void
nw_nested_tree_free (NwNestedTree *self)
{
  g_free ((gpointer) self->nodes);
  g_free (self);
}

char *
nw_nested_tree_to_text (const NwNestedTree *self)
{
  GString *text = g_string_new (NULL);

  for (guint index = 0; index < self->n_nodes; index++)
    {
      const NwTreeNode *node = &self->nodes[index];
      const guint next_parent = index + 1 < self->n_nodes ? node[1].parent : NW_NONE;

      if (index > 0 && self->nodes[node->parent].right == index)
        g_string_append (text, ", ");
      nw_print_event (text, &node->event, NW_NOTATION_ASCII);

      if (next_parent == index)
        g_string_append (text, " [");
      else
        for (guint open = node->parent; open != next_parent; open = self->nodes[open].parent)
          g_string_append_c (text, ']');
    }

  return g_string_free (text, FALSE);
}

/* Ends the left subtrees of the nodes from @first on. */
static void
close_subtrees (NwHistory *history, GArray *owners, guint first)
{
  while (owners->len > 0 && g_array_index (owners, guint, owners->len - 1) >= first)
    {
      nw_history_append (history, &(NwEvent){ .operation = NW_OP_POP2 });
      g_array_set_size (owners, owners->len - 1);
    }
}

NwWord *
nw_nested_tree_encode (const NwNestedTree *self, guint **positions)
{
  NwHistory *history = nw_history_new ();
  g_autoptr (GArray) owners = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autofree guint *places = g_new (guint, self->n_nodes);

  for (guint index = 0; index < self->n_nodes; index++)
    {
      const NwTreeNode *node = &self->nodes[index];
      NwEvent event = { node->event.label, NULL, node->event.symbol, node->event.operation };

      if (index > 0 && self->nodes[node->parent].right == index)
        close_subtrees (history, owners, node->parent);

      if (nw_operation_get_order (event.operation) != 1)
        event.operation = NW_OP_NOP;
      places[index] = nw_history_get_length (history);
      nw_history_append (history, &event);

      if (node->left != NW_NONE)
        {
          nw_history_append (history, &(NwEvent){ .operation = NW_OP_PUSH2 });
          g_array_append_val (owners, index);
        }
    }

  close_subtrees (history, owners, 0);
  if (positions != NULL)
    *positions = g_steal_pointer (&places);

  return nw_word_new_take_history (history);
}
