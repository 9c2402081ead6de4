#include "app/outline/nw-outline-model.h"

G_DEFINE_FINAL_TYPE (NwOutlineLine, nw_outline_line, G_TYPE_OBJECT)

static void
nw_outline_line_class_init (NwOutlineLineClass *klass)
{
}

static void
nw_outline_line_init (NwOutlineLine *self)
{
}

static NwSection
get_section (NwDeclarationKind kind)
{
  switch (nw_kind_get (kind)->content)
    {
    case NW_CONTENT_SYSTEM:
      return NW_SECTION_SYSTEMS;
    case NW_CONTENT_PROGRAM:
      return NW_SECTION_PROGRAMS;
    case NW_CONTENT_WORD:
      return NW_SECTION_WORDS;
    case NW_CONTENT_FORMULA:
      return NW_SECTION_FORMULAS;
    case NW_CONTENT_CHECK:
      return NW_SECTION_CHECKS;
    }

  g_assert_not_reached ();
}

static NwOutlineLine *
add_line (GPtrArray *lines, NwSection section, const NwDeclaration *declaration)
{
  NwOutlineLine *line = g_object_new (NW_TYPE_OUTLINE_LINE, NULL);

  line->section = section;
  if (declaration != NULL)
    {
      line->name = declaration->name;
      line->kind = declaration->kind;
    }
  g_ptr_array_add (lines, line);

  return line;
}

static void
add_declaration (GPtrArray *lines, NwSection section, const NwDeclaration *declaration)
{
  add_line (lines, section, declaration);
  for (guint i = 0; declaration->program != NULL && i < declaration->program->procedures->len; i++)
    {
      const NwProcedure *procedure = g_ptr_array_index (declaration->program->procedures, i);

      if (procedure->outer == NULL)
        add_line (lines, section, declaration)->procedure = procedure->name;
    }
}

static GPtrArray *
list_lines (const NwSpec *spec)
{
  GPtrArray *lines = g_ptr_array_new_with_free_func (g_object_unref);

  for (NwSection section = 0; section < NW_N_SECTIONS; section++)
    {
      add_line (lines, section, NULL);
      for (guint i = 0; i < nw_spec_get_n_declarations (spec); i++)
        if (get_section (nw_spec_get_declaration (spec, i)->kind) == section)
          add_declaration (lines, section, nw_spec_get_declaration (spec, i));
    }

  return lines;
}

static gboolean
are_equal (const NwOutlineLine *a, const NwOutlineLine *b)
{
  return a->section == b->section && a->name == b->name && a->kind == b->kind &&
         a->procedure == b->procedure;
}

void
nw_outline_model_update (GListStore *lines, const NwSpec *spec)
{
  g_autoptr (GPtrArray) wanted = list_lines (spec);
  guint old_end = g_list_model_get_n_items (G_LIST_MODEL (lines));
  guint end = wanted->len;
  guint start = 0;

  while (start < MIN (old_end, end) &&
         are_equal (nw_outline_model_get (lines, start), wanted->pdata[start]))
    start++;
  while (start < MIN (old_end, end) &&
         are_equal (nw_outline_model_get (lines, old_end - 1), wanted->pdata[end - 1]))
    {
      old_end--;
      end--;
    }

  if (start < MAX (old_end, end))
    g_list_store_splice (lines, start, old_end - start, wanted->pdata + start, end - start);
}

guint
nw_outline_model_find (GListStore *lines, const char *name)
{
  const guint count = g_list_model_get_n_items (G_LIST_MODEL (lines));

  for (guint i = 0; name != NULL && i < count; i++)
    if (nw_outline_model_get (lines, i)->name == name)
      return i;

  return NW_NONE;
}

const NwOutlineLine *
nw_outline_model_get (GListStore *lines, guint position)
{
  g_autoptr (NwOutlineLine) line = g_list_model_get_item (G_LIST_MODEL (lines), position);

  return line;
}
