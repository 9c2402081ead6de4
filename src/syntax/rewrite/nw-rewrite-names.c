/* Names of declarations: which are free, who uses them, and changing them. */

#include "syntax/rewrite/nw-rewrite-names.h"

#include <glib/gi18n.h>

#include "core/nw-temporal.h"
#include "syntax/nw-decode.h"
#include "syntax/nw-keyword.h"
#include "syntax/nw-predefined.h"
#include "syntax/nw-print-private.h"

static gboolean
mentions_any (const NwEntry *entry, GHashTable *names)
{
  for (guint i = 0; i < entry->mentions->len; i++)
    if (nw_entry_get_mention (entry, i)->kind == NW_MENTION_DECLARATION &&
        g_hash_table_contains (names, nw_entry_get_mention (entry, i)->name))
      return TRUE;

  return FALSE;
}

static GPtrArray *
list_users (const NwSpec *spec, const char *name, gboolean indirect_too)
{
  g_autoptr (GHashTable) used = g_hash_table_new (NULL, NULL);
  GPtrArray *users = g_ptr_array_new ();

  g_hash_table_add (used, (gpointer) g_intern_string (name));
  for (guint i = 0; i < spec->entries->len; i++)
    {
      const NwEntry *entry = nw_spec_get_entry (spec, i);

      if (!mentions_any (entry, used))
        continue;

      g_ptr_array_add (users, (gpointer) &entry->declaration);
      if (indirect_too)
        g_hash_table_add (used, (gpointer) entry->declaration.name);
    }

  return users;
}

GPtrArray *
nw_spec_list_dependents (const NwSpec *spec, const char *name)
{
  return list_users (spec, name, TRUE);
}

GPtrArray *
nw_spec_list_users (const NwSpec *spec, const char *name)
{
  return list_users (spec, name, FALSE);
}

/* Whether a declaration called @name would take the place of a predefined formula. A predefined
 * path gives way, unless it is in use. */
static gboolean
hides_predefined (const NwSpec *spec, const char *name)
{
  g_autoptr (GPtrArray) used = g_ptr_array_new ();

  if (!g_strv_contains (NW_PREDEFINED_PATHS, name))
    return g_strv_contains (NW_PREDEFINED_NODES, name);

  for (guint i = 0; i < spec->entries->len; i++)
    if (nw_spec_get_declaration (spec, i)->formula != NULL)
      nw_formula_collect_names (nw_spec_get_declaration (spec, i)->formula, NW_FORMULA_REFERENCE,
                                used);

  return g_ptr_array_find (used, g_intern_string (name), NULL);
}

static gboolean
is_taken (const NwSpec *spec, const char *name)
{
  return nw_spec_find (spec, name) != NULL || hides_predefined (spec, name) ||
         nw_keyword_is_reserved_in_formulas (nw_keyword_find (name));
}

const char *
nw_spec_make_fresh_name (const NwSpec *spec, const char *stem)
{
  g_autoptr (GString) name = g_string_new (stem);

  for (guint number = 2; is_taken (spec, name->str); number++)
    g_string_printf (name, "%s%u", stem, number);

  return g_intern_string (name->str);
}

gboolean
nw_spec_check_new_name (const NwSpec *spec, const char *name, GError **error)
{
  g_autofree char *composed = nw_compose_accents (name);

  if (*name == '\0')
    g_set_error_literal (error, NW_SYNTAX_ERROR, NW_SYNTAX_ERROR_INVALID,
                         _ ("A name cannot be empty."));
  else if (nw_spec_find (spec, composed) != NULL)
    g_set_error (error, NW_SYNTAX_ERROR, NW_SYNTAX_ERROR_INVALID,
                 _ ("The name “%s” is already in use."), name);
  else if (hides_predefined (spec, name))
    g_set_error (error, NW_SYNTAX_ERROR, NW_SYNTAX_ERROR_INVALID,
                 _ ("“%s” is the name of a predefined formula."), name);
  else
    return TRUE;

  return FALSE;
}

void
nw_protect_labels (NwPatch *patch, const NwSpec *spec, NwDeclarationKind kind, const char *name)
{
  g_autoptr (GString) quoted = g_string_new (NULL);

  if (!nw_declaration_kind_is_formula (kind))
    return;

  nw_print_quoted (quoted, name);
  for (guint i = 0; i < spec->entries->len; i++)
    {
      const NwEntry *entry = nw_spec_get_entry (spec, i);

      for (guint j = 0; j < entry->mentions->len; j++)
        {
          const NwMention *mention = nw_entry_get_mention (entry, j);

          if (mention->kind == NW_MENTION_BARE_LABEL && g_str_equal (mention->name, name))
            nw_patch_replace (patch, mention->span, quoted->str);
        }
    }
}

/* In a formula a name in quotes is a label, so only checks can use a definition that needs them. */
static gboolean
check_usable (const NwDeclaration *renamed, const GPtrArray *users, const char *new_name,
              GError **error)
{
  gboolean is_used_by_formulas = nw_declaration_kind_is_formula (renamed->kind) &&
                                 !nw_declaration_kind_is_sentence (renamed->kind);
  gboolean fits = nw_name_fits_formulas (new_name);

  for (guint i = 0; i < users->len; i++)
    {
      const NwDeclarationKind kind = ((const NwDeclaration *) g_ptr_array_index (users, i))->kind;

      is_used_by_formulas |= kind != NW_DECLARATION_CHECK;
      fits &= kind != NW_DECLARATION_LTL || !nw_name_spells_temporal (new_name);
    }

  if (!is_used_by_formulas || fits)
    return TRUE;

  g_set_error_literal (error, NW_SYNTAX_ERROR, NW_SYNTAX_ERROR_INVALID,
                       _ ("A name that formulas use must be made of letters, digits, _ and ', and "
                          "must not be a reserved word."));
  return FALSE;
}

char *
nw_rewrite_rename (const NwSpec *spec, const char *name, const char *new_name, GError **error)
{
  const NwDeclaration *renamed = nw_spec_find (spec, name);
  g_autofree char *composed = nw_compose_accents (new_name);
  g_autoptr (GPtrArray) users = nw_spec_list_users (spec, name);
  g_autoptr (NwPatch) patch = nw_patch_new (spec->text);
  g_autoptr (GString) spelling = g_string_new (NULL);

  if (g_str_equal (name, composed))
    return g_strdup (spec->text);
  if (!nw_spec_check_new_name (spec, composed, error) ||
      !check_usable (renamed, users, composed, error))
    return NULL;

  nw_print_declared_name (spelling, renamed->kind, composed);
  nw_patch_replace_name (patch, renamed->name_span, spelling->str);
  nw_protect_labels (patch, spec, renamed->kind, composed);

  for (guint i = 0; i < users->len; i++)
    {
      const NwDeclaration *user = g_ptr_array_index (users, i);
      const NwEntry *entry = nw_spec_find_entry (spec, user->name);

      for (guint j = 0; j < entry->mentions->len; j++)
        {
          const NwMention *mention = nw_entry_get_mention (entry, j);

          if (mention->kind == NW_MENTION_DECLARATION && mention->name == renamed->name)
            nw_patch_replace_name (patch, mention->span, spelling->str);
        }
    }

  return nw_patch_apply (patch);
}
