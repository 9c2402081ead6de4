/* Sets text in glyphs with Pango, once for every size. Pango's objects belong to one thread at a
 * time, so they stay behind a lock; what comes out holds only Cairo's, which any thread may use. */

#include "figure/scene/nw-text-private.h"

#include <pango/pangocairo.h>
#include <string.h>

/* Text is shaped without hinting at this size, and scaled when painted. */
#define SHAPING_SIZE 128.0
#define PANGO_UNITS_PER_EM (SHAPING_SIZE * PANGO_SCALE)

#define HALF_LINE_HEIGHT 0.6
#define MAX_CACHED_TEXTS 8192

/* Pango has cleanup functions for only some of its types, which vary with its version. */
typedef PangoGlyphString GlyphString;
typedef PangoAttrList AttrList;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (GlyphString, pango_glyph_string_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (AttrList, pango_attr_list_unref)

G_LOCK_DEFINE_STATIC (shaper);
static PangoContext *context;
static GHashTable *caches[NW_TYPEFACE_PAPER + 1];

static void
ensure_shaper (void)
{
  PangoFontMap *font_map;
  cairo_font_options_t *options;

  if (context != NULL)
    return;

  font_map = pango_cairo_font_map_new ();
  context = pango_font_map_create_context (font_map);
  g_object_unref (font_map);
  pango_context_set_round_glyph_positions (context, FALSE);
  pango_context_set_language (context, pango_language_from_string ("en"));

  options = cairo_font_options_create ();
  cairo_font_options_set_antialias (options, CAIRO_ANTIALIAS_GRAY);
  cairo_font_options_set_hint_style (options, CAIRO_HINT_STYLE_NONE);
  cairo_font_options_set_hint_metrics (options, CAIRO_HINT_METRICS_OFF);
  pango_cairo_context_set_font_options (context, options);
  cairo_font_options_destroy (options);

  for (guint i = 0; i < G_N_ELEMENTS (caches); i++)
    caches[i] = g_hash_table_new_full (g_str_hash, g_str_equal, g_free,
                                       (GDestroyNotify) nw_shaped_text_unref);
}

gboolean
nw_font_is_installed (const char *family)
{
  gboolean is_installed;

  G_LOCK (shaper);
  ensure_shaper ();
  is_installed = pango_font_map_get_family (pango_context_get_font_map (context), family) != NULL;
  G_UNLOCK (shaper);

  return is_installed;
}

/* The run's items, from left to right. */
static GList *
itemize (const NwShapedRun *run)
{
  const char *string = nw_shaped_run_get_shown (run);
  PangoFontDescription *font = pango_font_description_new ();
  g_autoptr (AttrList) attributes = pango_attr_list_new ();
  g_autoptr (GList) items = NULL;

  pango_font_description_set_family_static (font, run->setting.families);
  pango_font_description_set_absolute_size (font, PANGO_UNITS_PER_EM);
  if (run->setting.is_italic)
    pango_font_description_set_style (font, PANGO_STYLE_ITALIC);
  if (run->run.face == NW_FACE_BOLD)
    pango_font_description_set_weight (font, PANGO_WEIGHT_BOLD);

  pango_attr_list_insert (attributes, pango_attr_font_desc_new (font));
  pango_font_description_free (font);
  /* Ligatures would hinder searching and copying. A font for mathematics has sturdier scripts. */
  pango_attr_list_insert (attributes,
                          pango_attr_font_features_new (
                              run->run.script == NW_SCRIPT_NONE ? "liga=0" : "liga=0,ssty=1"));
  items = pango_itemize (context, string, 0, (int) strlen (string), attributes, NULL);

  return pango_reorder_items (items);
}

static void
find_clusters (NwGlyphs *piece, PangoGlyphItem *shaped, const char *string)
{
  PangoGlyphItemIter iter;

  piece->clusters = g_new (cairo_text_cluster_t, piece->n_glyphs);
  for (gboolean more = pango_glyph_item_iter_init_start (&iter, shaped, string); more;
       more = pango_glyph_item_iter_next_cluster (&iter))
    piece->clusters[piece->n_clusters++] = (cairo_text_cluster_t){
      .num_bytes = iter.end_index - iter.start_index,
      .num_glyphs = ABS (iter.end_glyph - iter.start_glyph),
    };
}

/* Puts the glyphs at the end of @run, and widens it. */
static void
place_glyphs (NwShapedRun *run, NwGlyphs *piece, const PangoGlyphString *glyphs, PangoFont *font)
{
  double scale = run->setting.size / PANGO_UNITS_PER_EM;
  hb_codepoint_t space = 0;

  hb_font_get_nominal_glyph (pango_font_get_hb_font (font), ' ', &space);
  piece->n_glyphs = glyphs->num_glyphs;
  piece->glyphs = g_new (cairo_glyph_t, piece->n_glyphs);
  for (int i = 0; i < glyphs->num_glyphs; i++)
    {
      const PangoGlyphInfo *info = &glyphs->glyphs[i];
      gulong index = info->glyph == PANGO_GLYPH_EMPTY ? space : info->glyph;

      piece->glyphs[i] = (cairo_glyph_t){
        .index = (index & PANGO_GLYPH_UNKNOWN_FLAG) != 0 ? 0 : index,
        .x = run->origin.x + run->width + info->geometry.x_offset * scale,
        .y = run->origin.y + info->geometry.y_offset * scale,
      };
      run->width += info->geometry.width * scale;
    }
}

static void
note_missing (NwShapedText *self, const PangoGlyphString *glyphs)
{
  for (int i = 0; i < glyphs->num_glyphs; i++)
    if ((glyphs->glyphs[i].glyph & PANGO_GLYPH_UNKNOWN_FLAG) != 0 &&
        glyphs->glyphs[i].glyph != PANGO_GLYPH_EMPTY)
      {
        if (self->missing == NULL)
          self->missing = g_string_new (NULL);
        g_string_append_unichar (self->missing,
                                 glyphs->glyphs[i].glyph & ~PANGO_GLYPH_UNKNOWN_FLAG);
      }
}

static void
shape_item (NwShapedText *self, NwShapedRun *run, PangoItem *item)
{
  g_autoptr (GlyphString) glyphs = pango_glyph_string_new ();
  PangoFont *font = item->analysis.font;
  cairo_scaled_font_t *scaled = pango_cairo_font_get_scaled_font (PANGO_CAIRO_FONT (font));
  double scale = run->setting.size / PANGO_UNITS_PER_EM;
  NwGlyphs *piece;
  PangoRectangle ink;

  /* The machine has no font at all. */
  if (scaled == NULL)
    return;

  piece = &run->pieces[run->n_pieces++];
  piece->string = nw_shaped_run_get_shown (run) + item->offset;
  piece->length = item->length;
  piece->is_backward = item->analysis.level % 2 != 0;
  piece->font = cairo_font_face_reference (cairo_scaled_font_get_font_face (scaled));
  cairo_scaled_font_get_font_matrix (scaled, &piece->matrix);
  cairo_matrix_scale (&piece->matrix, run->setting.size / SHAPING_SIZE,
                      run->setting.size / SHAPING_SIZE);

  pango_shape (piece->string, piece->length, &item->analysis, glyphs);
  pango_glyph_string_extents (glyphs, font, &ink, NULL);
  self->box = nw_box_union (
      self->box, nw_box_move (NW_BOX (ink.x * scale, ink.y * scale, (ink.x + ink.width) * scale,
                                      (ink.y + ink.height) * scale),
                              NW_POINT (run->origin.x + run->width, run->origin.y)));
  place_glyphs (run, piece, glyphs, font);
  find_clusters (piece, &(PangoGlyphItem){ .item = item, .glyphs = glyphs },
                 nw_shaped_run_get_shown (run));
  note_missing (self, glyphs);

  /* A variable is searched and copied as the plain letter. */
  if (*run->setting.substitute != '\0')
    {
      piece->string = run->run.string;
      piece->length = piece->clusters[0].num_bytes = (int) strlen (run->run.string);
    }
}

/* Takes the string of @source. */
static void
shape_run (NwShapedText *self, NwTypeface typeface, const NwTextRun *source)
{
  const NwShapedRun *previous = self->n_runs > 0 ? &self->runs[self->n_runs - 1] : NULL;
  NwShapedRun *run = &self->runs[self->n_runs++];
  GList *items;

  run->run = *source;
  run->setting = nw_typeface_set_run (typeface, source);
  run->origin = NW_POINT (self->width, run->setting.drop);
  if (previous != NULL && source->script == NW_SCRIPT_SUPER &&
      previous->run.script == NW_SCRIPT_SUB)
    run->origin.x = previous->origin.x;
  else if (previous != NULL &&
           (source->script == NW_SCRIPT_SUB || source->script == NW_SCRIPT_INDEX))
    run->origin.x = previous->origin.x + previous->width;

  items = itemize (run);
  run->pieces = g_new0 (NwGlyphs, g_list_length (items));
  for (const GList *item = items; item != NULL; item = item->next)
    shape_item (self, run, item->data);
  g_list_free_full (items, (GDestroyNotify) pango_item_free);

  self->width = MAX (self->width, run->origin.x + run->width);

  /* TeX's italic correction: what follows a slanted letter keeps clear of it. */
  if (typeface == NW_TYPEFACE_PAPER && nw_face_is_italic (source->face))
    self->width = MAX (self->width, self->box.right);
}

static NwShapedText *
shape (const NwText *text, NwTypeface typeface)
{
  g_autoptr (GArray) given = nw_text_dup_runs (text);
  g_autoptr (GArray) runs = g_array_new (FALSE, FALSE, sizeof (NwTextRun));
  NwShapedText *self = g_atomic_rc_box_new0 (NwShapedText);

  for (guint i = 0; i < given->len; i++)
    nw_typeface_split_run (typeface, &g_array_index (given, NwTextRun, i), runs);

  self->box =
      NW_BOX (0, -NW_BASELINE_DROP - HALF_LINE_HEIGHT, 0, -NW_BASELINE_DROP + HALF_LINE_HEIGHT);
  self->runs = g_new0 (NwShapedRun, runs->len);
  for (guint i = 0; i < runs->len; i++)
    shape_run (self, typeface, &g_array_index (runs, NwTextRun, i));
  self->box.right = MAX (self->box.right, self->width);

  return self;
}

NwShapedText *
nw_text_shape (const NwText *self)
{
  const char *key = nw_text_get_key (self);
  const NwTypeface typeface = nw_typeface_get_thread_default ();
  NwShapedText *shaped;
  GHashTable *cache;

  G_LOCK (shaper);
  ensure_shaper ();
  cache = caches[typeface];
  shaped = g_hash_table_lookup (cache, key);
  if (shaped == NULL)
    {
      if (g_hash_table_size (cache) >= MAX_CACHED_TEXTS)
        g_hash_table_remove_all (cache);
      shaped = shape (self, typeface);
      g_hash_table_insert (cache, g_strdup (key), shaped);
    }
  shaped = nw_shaped_text_ref (shaped);
  G_UNLOCK (shaper);

  return shaped;
}

NwShapedText *
nw_shaped_text_ref (const NwShapedText *self)
{
  return g_atomic_rc_box_acquire ((NwShapedText *) self);
}

static void
clear_shaped_text (gpointer data)
{
  NwShapedText *self = data;

  for (guint i = 0; i < self->n_runs; i++)
    {
      NwShapedRun *run = &self->runs[i];

      for (guint j = 0; j < run->n_pieces; j++)
        {
          cairo_font_face_destroy (run->pieces[j].font);
          g_free (run->pieces[j].glyphs);
          g_free (run->pieces[j].clusters);
        }
      g_free (run->pieces);
      g_free ((char *) run->run.string);
    }
  g_free (self->runs);
  if (self->missing != NULL)
    g_string_free (self->missing, TRUE);
}

void
nw_shaped_text_unref (NwShapedText *self)
{
  g_atomic_rc_box_release_full (self, clear_shaped_text);
}

cairo_path_t *
nw_shaped_run_copy_outlines (const NwShapedRun *self, double size)
{
  cairo_surface_t *surface = cairo_recording_surface_create (CAIRO_CONTENT_ALPHA, NULL);
  cairo_t *cr = cairo_create (surface);
  cairo_path_t *path;

  cairo_scale (cr, size, size);
  for (guint i = 0; i < self->n_pieces; i++)
    {
      cairo_set_font_face (cr, self->pieces[i].font);
      cairo_set_font_matrix (cr, &self->pieces[i].matrix);
      cairo_glyph_path (cr, self->pieces[i].glyphs, self->pieces[i].n_glyphs);
    }
  cairo_identity_matrix (cr);

  path = cairo_copy_path (cr);
  cairo_destroy (cr);
  cairo_surface_destroy (surface);

  return path;
}

NwPoint
nw_shaped_text_get_origin (const NwShapedText *self, NwPoint anchor, const NwTextStyle *style)
{
  return NW_POINT (anchor.x - nw_align_get_share (style->align) * self->width * style->size,
                   anchor.y + NW_BASELINE_DROP * style->size);
}

NwBox
nw_shaped_text_get_box (const NwShapedText *self, NwPoint anchor, const NwTextStyle *style)
{
  double size = style->size;

  return nw_box_move (NW_BOX (self->box.left * size, self->box.top * size, self->box.right * size,
                              self->box.bottom * size),
                      nw_shaped_text_get_origin (self, anchor, style));
}
