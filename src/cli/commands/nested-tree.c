#include <glib/gi18n.h>

#include "cli/nw-command.h"
#include "cli/nw-json.h"
#include "cli/nw-output.h"
#include "cli/nw-target.h"
#include "decompose/nw-nested-tree.h"
#include "logic/nw-collapse.h"
#include "syntax/nw-print.h"

static gboolean encodes;

static const GOptionEntry options[] = {
  { "encode", 0, 0, G_OPTION_ARG_NONE, &encodes,
    N_ ("Read a nested tree, and give the word that encodes it") },
  G_OPTION_ENTRY_NULL,
};

static void
write_tree (const NwNestedTree *tree)
{
  nw_json_begin_object (NULL);
  nw_json_begin_array ("nodes");
  for (guint i = 0; i < tree->n_nodes; i++)
    {
      const NwTreeNode *node = &tree->nodes[i];
      g_autofree char *event = nw_event_to_string (&node->event, NW_NOTATION_ASCII);

      nw_json_begin_object (NULL);
      nw_json_string ("event", event);
      nw_json_index ("left", node->left);
      nw_json_index ("right", node->right);
      nw_json_index ("call", node->call);
      nw_json_end_object ();
    }
  nw_json_end_array ();
  nw_json_end_object ();
}

static NwExitStatus
give_tree (const char *const *arguments, GError **error)
{
  g_autoptr (NwTarget) target = nw_target_load_word (arguments, error);
  g_autoptr (NwWord) word = target == NULL ? NULL : nw_word_eliminate_collapse (target->word, NULL);
  g_autoptr (NwNestedTree) tree = word == NULL ? NULL : nw_nested_tree_new_for_word (word, error);
  g_autofree char *text = NULL;

  if (tree == NULL)
    return NW_EXIT_BAD_INPUT;

  if (nw_json_is_wanted ())
    {
      write_tree (tree);
      return NW_EXIT_SUCCESS;
    }

  text = nw_nested_tree_to_text (tree);
  nw_target_print_encoding (target, word);
  nw_out_indented (text, 0);

  return NW_EXIT_SUCCESS;
}

static NwExitStatus
give_word (const char *argument, GError **error)
{
  g_autofree char *source = nw_input_read_argument (argument, error);
  g_autoptr (NwNestedTree) tree = source == NULL ? NULL : nw_nested_tree_parse (source, error);
  g_autoptr (NwWord) word = NULL;
  g_autofree guint *positions = NULL;
  g_autofree char *text = NULL;

  if (tree == NULL)
    return NW_EXIT_BAD_INPUT;

  word = nw_nested_tree_encode (tree, &positions);
  if (nw_json_is_wanted ())
    {
      nw_json_begin_object (NULL);
      nw_json_word ("word", word);
      nw_json_indices ("positions", positions, tree->n_nodes);
      nw_json_end_object ();
      return NW_EXIT_SUCCESS;
    }

  text = nw_word_to_string (word);
  nw_out_indented (text, 0);

  return NW_EXIT_SUCCESS;
}

static NwExitStatus
run (const char *const *arguments, GError **error)
{
  if (encodes && arguments[1] != NULL)
    return nw_fail_usage (error, _ ("--encode takes one argument: the tree, in quotes"));

  return encodes ? give_word (arguments[0], error) : give_tree (arguments, error);
}

const NwCommand nw_command_nested_tree = {
  .name = "nested-tree",
  .synopsis = N_ ("'EVENTS' | FILE WORD | --encode 'TREE'"),
  .summary = N_ ("Give a word’s nested tree, or encode a nested tree as a word"),
  .details = N_ ("A tree is an event, then perhaps [LEFT, RIGHT], as in 'push1(a) [pop1, pop1]'."),
  .options = options,
  .shared_options = NW_TAKES_JSON | NW_TAKES_LIMITS,
  .min_arguments = 1,
  .max_arguments = 2,
  .run = run,
};
