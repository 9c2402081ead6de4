#include "app/scene/nw-scene-view-private.h"

#include <adwaita.h>

#include "model/nw-observe.h"

/* How near to a line the pointer must be, in pixels. */
#define HIT_TOLERANCE 4.0

/* Beyond this many, finding the items of tags takes longer than painting everything. */
#define MAX_TAGS_TO_FIND 16

G_DEFINE_TYPE_WITH_CODE (NwSceneView, nw_scene_view, GTK_TYPE_WIDGET,
                         G_ADD_PRIVATE (NwSceneView)
                             G_IMPLEMENT_INTERFACE (GTK_TYPE_SCROLLABLE, NULL))

enum
{
  PROP_ZOOM = 1,
  PROP_DRAG_PANS,
  PROP_UNBOUNDED,
  PROP_FITS_ONE_WAY,
  PROP_XALIGN,
  PROP_YALIGN,
  N_PROPS,
  PROP_HADJUSTMENT = N_PROPS,
  PROP_VADJUSTMENT,
  PROP_HSCROLL_POLICY,
  PROP_VSCROLL_POLICY,
};

enum
{
  HOVERED,
  DESCRIBE,
  DRAW_UNDERLAY,
  DRAW_OVERLAY,
  N_SIGNALS,
};

static GParamSpec *properties[N_PROPS];
static guint signals[N_SIGNALS];

NwSceneViewPrivate *
nw_scene_view_get_private (NwSceneView *self)
{
  return nw_scene_view_get_instance_private (self);
}

void
nw_scene_view_update_hover (NwSceneView *self)
{
  NwSceneViewPrivate *priv = nw_scene_view_get_private (self);
  NwTag tag =
      priv->has_pointer ? nw_scene_view_pick (self, priv->pointer.x, priv->pointer.y) : NW_NO_TAG;

  if (nw_tag_equal (tag, priv->hovered))
    return;

  priv->hovered = tag;
  nw_scene_view_set_emphasis (self, NW_EMPHASIS_HOVER, &tag, 1);
  g_signal_emit (self, signals[HOVERED], 0, &tag);
}

static void
clear_figure (NwSceneViewPrivate *priv)
{
  g_clear_pointer (&priv->scene, nw_scene_unref);
  if (priv->source_destroy != NULL)
    priv->source_destroy (priv->source_data);
  priv->source = NULL;
  priv->source_destroy = NULL;
}

static void
nw_scene_view_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  NwSceneView *self = NW_SCENE_VIEW (widget);
  NwCamera *camera = &nw_scene_view_get_private (self)->camera;
  gboolean is_resized = camera->size.x != width || camera->size.y != height;

  camera->size = NW_POINT (width, height);
  nw_scene_view_settle_camera (self, is_resized);

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    if (GTK_IS_POPOVER (child))
      gtk_popover_present (GTK_POPOVER (child));
}

static void
enter_scene_space (NwSceneView *self, cairo_t *cr)
{
  const NwCamera *camera = nw_scene_view_get_camera (self);

  cairo_translate (cr, -camera->offset.x, -camera->offset.y);
  cairo_scale (cr, nw_camera_get_scale (camera), nw_camera_get_scale (camera));
}

static void
paint_scene (NwSceneView *self, cairo_t *cr)
{
  NwSceneViewPrivate *priv = nw_scene_view_get_private (self);
  const NwScene *scene = nw_scene_view_get_scene (self);
  NwPaintOptions options = { nw_scene_view_get_palette (self), priv->emphases, TRUE };
  NwFrame frame = { priv->camera.offset, priv->camera.size, nw_camera_get_scale (&priv->camera),
                    gtk_widget_get_scale_factor (GTK_WIDGET (self)) };

  if (scene == NULL)
    return;

  /* A source's scene is new in every frame that scrolls. */
  cairo_save (cr);
  if (priv->source == NULL)
    nw_paint_cache_paint (priv->cache, cr, scene, &frame, &options);
  else
    {
      enter_scene_space (self, cr);
      nw_scene_paint (scene, cr, &options);
    }
  cairo_restore (cr);
}

static void
emit_draw (NwSceneView *self, guint signal, cairo_t *cr)
{
  cairo_save (cr);
  enter_scene_space (self, cr);
  g_signal_emit (self, signals[signal], 0, cr);
  cairo_restore (cr);
}

static void
nw_scene_view_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  NwSceneView *self = NW_SCENE_VIEW (widget);
  const NwCamera *camera = nw_scene_view_get_camera (self);
  cairo_t *cr = gtk_snapshot_append_cairo (
      snapshot, &GRAPHENE_RECT_INIT (0, 0, (float) camera->size.x, (float) camera->size.y));

  nw_cairo_set_ink (cr, nw_scene_view_get_palette (self), NW_INK_PAPER, 1);
  cairo_paint (cr);
  emit_draw (self, DRAW_UNDERLAY, cr);
  paint_scene (self, cr);
  emit_draw (self, DRAW_OVERLAY, cr);
  cairo_destroy (cr);

  GTK_WIDGET_CLASS (nw_scene_view_parent_class)->snapshot (widget, snapshot);
}

static gboolean
nw_scene_view_query_tooltip (GtkWidget *widget, int x, int y, gboolean is_from_keyboard,
                             GtkTooltip *tooltip)
{
  NwSceneView *self = NW_SCENE_VIEW (widget);
  NwTag tag = nw_scene_view_pick (self, x, y);
  g_autofree char *text = NULL;

  if (!is_from_keyboard && tag.kind != NW_TAG_NONE)
    g_signal_emit (self, signals[DESCRIBE], 0, &tag, &text);
  gtk_tooltip_set_text (tooltip, text);
  gtk_tooltip_set_tip_area (tooltip, &(GdkRectangle){ x - 8, y - 8, 16, 16 });

  return text != NULL;
}

static void
nw_scene_view_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  NwSceneViewPrivate *priv = nw_scene_view_get_private (NW_SCENE_VIEW (object));

  switch (id)
    {
    case PROP_ZOOM:
      g_value_set_double (value, priv->camera.zoom);
      break;
    case PROP_DRAG_PANS:
      g_value_set_boolean (value, priv->drag_pans);
      break;
    case PROP_UNBOUNDED:
      g_value_set_boolean (value, priv->camera.is_unbounded);
      break;
    case PROP_FITS_ONE_WAY:
      g_value_set_boolean (value, priv->camera.fits_one_way);
      break;
    case PROP_XALIGN:
      g_value_set_double (value, priv->camera.align.x);
      break;
    case PROP_YALIGN:
      g_value_set_double (value, priv->camera.align.y);
      break;
    case PROP_HADJUSTMENT:
    case PROP_VADJUSTMENT:
      g_value_set_object (value, priv->adjustments[id - PROP_HADJUSTMENT]);
      break;
    case PROP_HSCROLL_POLICY:
    case PROP_VSCROLL_POLICY:
      g_value_set_enum (value, priv->policies[id - PROP_HSCROLL_POLICY]);
      break;
    default:
      G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
    }
}

static void
nw_scene_view_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  NwSceneView *self = NW_SCENE_VIEW (object);
  NwSceneViewPrivate *priv = nw_scene_view_get_private (self);

  switch (id)
    {
    case PROP_ZOOM:
      nw_scene_view_set_zoom (self, g_value_get_double (value));
      break;
    case PROP_DRAG_PANS:
      priv->drag_pans = g_value_get_boolean (value);
      break;
    case PROP_UNBOUNDED:
      priv->camera.is_unbounded = g_value_get_boolean (value);
      break;
    case PROP_FITS_ONE_WAY:
      priv->camera.fits_one_way = g_value_get_boolean (value);
      break;
    case PROP_XALIGN:
      priv->camera.align.x = g_value_get_double (value);
      break;
    case PROP_YALIGN:
      priv->camera.align.y = g_value_get_double (value);
      break;
    case PROP_HADJUSTMENT:
    case PROP_VADJUSTMENT:
      nw_scene_view_set_adjustment (self, (GtkOrientation) (id - PROP_HADJUSTMENT),
                                    g_value_get_object (value));
      break;
    case PROP_HSCROLL_POLICY:
    case PROP_VSCROLL_POLICY:
      priv->policies[id - PROP_HSCROLL_POLICY] = g_value_get_enum (value);
      break;
    default:
      G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
    }

  gtk_widget_queue_allocate (GTK_WIDGET (self));
}

static void
nw_scene_view_dispose (GObject *object)
{
  NwSceneView *self = NW_SCENE_VIEW (object);

  nw_scene_view_set_adjustment (self, GTK_ORIENTATION_HORIZONTAL, NULL);
  nw_scene_view_set_adjustment (self, GTK_ORIENTATION_VERTICAL, NULL);
  clear_figure (nw_scene_view_get_private (self));

  G_OBJECT_CLASS (nw_scene_view_parent_class)->dispose (object);
}

static void
nw_scene_view_finalize (GObject *object)
{
  NwSceneViewPrivate *priv = nw_scene_view_get_private (NW_SCENE_VIEW (object));

  nw_paint_cache_free (priv->cache);
  nw_emphases_free (priv->emphases);

  G_OBJECT_CLASS (nw_scene_view_parent_class)->finalize (object);
}

static void
install_properties (GObjectClass *object_class)
{
  const GParamFlags flags = G_PARAM_READWRITE | G_PARAM_STATIC_STRINGS;

  properties[PROP_ZOOM] =
      g_param_spec_double ("zoom", NULL, NULL, 0, G_MAXDOUBLE, 1, flags | G_PARAM_EXPLICIT_NOTIFY);
  properties[PROP_DRAG_PANS] = g_param_spec_boolean ("drag-pans", NULL, NULL, TRUE, flags);
  properties[PROP_UNBOUNDED] = g_param_spec_boolean ("unbounded", NULL, NULL, FALSE, flags);
  properties[PROP_FITS_ONE_WAY] = g_param_spec_boolean ("fits-one-way", NULL, NULL, FALSE, flags);
  properties[PROP_XALIGN] = g_param_spec_double ("xalign", NULL, NULL, 0, 1, 0.5, flags);
  properties[PROP_YALIGN] = g_param_spec_double ("yalign", NULL, NULL, 0, 1, 0.5, flags);
  g_object_class_install_properties (object_class, N_PROPS, properties);

  g_object_class_override_property (object_class, PROP_HADJUSTMENT, "hadjustment");
  g_object_class_override_property (object_class, PROP_VADJUSTMENT, "vadjustment");
  g_object_class_override_property (object_class, PROP_HSCROLL_POLICY, "hscroll-policy");
  g_object_class_override_property (object_class, PROP_VSCROLL_POLICY, "vscroll-policy");
}

#define NEW_SIGNAL(name, member, accumulator, ...)                                                 \
  g_signal_new (name, NW_TYPE_SCENE_VIEW, G_SIGNAL_RUN_LAST,                                       \
                G_STRUCT_OFFSET (NwSceneViewClass, member), accumulator, NULL, NULL, __VA_ARGS__)

static void
install_signals (void)
{
  signals[HOVERED] = NEW_SIGNAL ("hovered", hovered, NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
  signals[DESCRIBE] = NEW_SIGNAL ("describe", describe, g_signal_accumulator_first_wins,
                                  G_TYPE_STRING, 1, G_TYPE_POINTER);
  signals[DRAW_UNDERLAY] =
      NEW_SIGNAL ("draw-underlay", draw_underlay, NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
  signals[DRAW_OVERLAY] =
      NEW_SIGNAL ("draw-overlay", draw_overlay, NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
  NEW_SIGNAL ("viewport-changed", viewport_changed, NULL, G_TYPE_NONE, 0);
  NEW_SIGNAL ("clicked", clicked, NULL, G_TYPE_NONE, 3, G_TYPE_POINTER, G_TYPE_INT,
              GDK_TYPE_MODIFIER_TYPE);
  NEW_SIGNAL ("context-menu", context_menu, NULL, G_TYPE_NONE, 3, G_TYPE_POINTER, G_TYPE_DOUBLE,
              G_TYPE_DOUBLE);
}

static void
nw_scene_view_class_init (NwSceneViewClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->get_property = nw_scene_view_get_property;
  object_class->set_property = nw_scene_view_set_property;
  object_class->dispose = nw_scene_view_dispose;
  object_class->finalize = nw_scene_view_finalize;
  widget_class->size_allocate = nw_scene_view_size_allocate;
  widget_class->snapshot = nw_scene_view_snapshot;
  widget_class->query_tooltip = nw_scene_view_query_tooltip;

  install_properties (object_class);
  install_signals ();
  nw_scene_view_install_actions (widget_class);
  gtk_widget_class_set_css_name (widget_class, "sceneview");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);
}

static void
nw_scene_view_init (NwSceneView *self)
{
  NwSceneViewPrivate *priv = nw_scene_view_get_private (self);

  priv->camera = (NwCamera){ .bounds = NW_BOX_EMPTY, .align = { 0.5, 0.5 }, .zoom = 1 };
  priv->drag_pans = TRUE;
  priv->cache = nw_paint_cache_new ();
  priv->emphases = nw_emphases_new ();
  priv->to_reveal = NW_BOX_EMPTY;

  gtk_widget_set_focusable (GTK_WIDGET (self), TRUE);
  gtk_widget_set_has_tooltip (GTK_WIDGET (self), TRUE);
  gtk_widget_set_overflow (GTK_WIDGET (self), GTK_OVERFLOW_HIDDEN);
  nw_scene_view_add_controllers (self);
  nw_observe (adw_style_manager_get_default (), "notify::dark", gtk_widget_queue_draw, self);
}

static void
figure_changed (NwSceneView *self, NwBox bounds, double min_scale)
{
  NwSceneViewPrivate *priv = nw_scene_view_get_private (self);

  nw_paint_cache_invalidate (priv->cache, NW_BOX_EVERYWHERE);
  for (guint i = 0; i < NW_N_EMPHASES; i++)
    priv->emphasised[i] = NW_BOX_EVERYWHERE;

  priv->camera.bounds = bounds;
  priv->camera.min_scale = min_scale;
  nw_scene_view_settle_camera (self, FALSE);
  nw_scene_view_update_hover (self);
}

void
nw_scene_view_set_scene (NwSceneView *self, const NwScene *scene)
{
  NwSceneViewPrivate *priv = nw_scene_view_get_private (self);
  NwScene *kept = scene != NULL ? nw_scene_ref (scene) : NULL;

  clear_figure (priv);
  priv->scene = kept;
  figure_changed (self, kept != NULL ? nw_scene_get_bounds (kept) : NW_BOX_EMPTY, 0);
}

void
nw_scene_view_set_source (NwSceneView *self, NwBox bounds, double min_scale, NwSceneSource source,
                          gpointer user_data, GDestroyNotify destroy)
{
  NwSceneViewPrivate *priv = nw_scene_view_get_private (self);

  clear_figure (priv);
  priv->source = source;
  priv->source_data = user_data;
  priv->source_destroy = destroy;
  figure_changed (self, bounds, min_scale);
}

const NwScene *
nw_scene_view_get_scene (NwSceneView *self)
{
  NwSceneViewPrivate *priv = nw_scene_view_get_private (self);

  if (priv->scene == NULL && priv->source != NULL)
    {
      NwViewport viewport = nw_scene_view_get_viewport (self);

      priv->scene = priv->source (&viewport, priv->source_data);
    }

  return priv->scene;
}

NwPalette
nw_scene_view_get_palette (NwSceneView *self)
{
  if (nw_scene_view_get_private (self)->has_own_palette)
    return nw_scene_view_get_private (self)->palette;

  return adw_style_manager_get_dark (adw_style_manager_get_default ()) ? NW_PALETTE_DARK
                                                                       : NW_PALETTE_LIGHT;
}

void
nw_scene_view_set_palette (NwSceneView *self, NwPalette palette)
{
  nw_scene_view_get_private (self)->palette = palette;
  nw_scene_view_get_private (self)->has_own_palette = TRUE;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
nw_scene_view_set_emphasis (NwSceneView *self, NwEmphasis emphasis, const NwTag *tags, guint n_tags)
{
  NwSceneViewPrivate *priv = nw_scene_view_get_private (self);
  gboolean finds_tags = priv->source == NULL && priv->scene != NULL && n_tags <= MAX_TAGS_TO_FIND;
  NwBox bounds = finds_tags ? NW_BOX_EMPTY : NW_BOX_EVERYWHERE;
  NwBox found;

  for (guint i = 0; finds_tags && i < n_tags; i++)
    if (tags[i].kind != NW_TAG_NONE && nw_scene_find (priv->scene, tags[i], &found))
      bounds = nw_box_union (bounds, found);
  if (emphasis == NW_EMPHASIS_VISITED && n_tags > 0)
    bounds = NW_BOX_EVERYWHERE;
  nw_paint_cache_invalidate (priv->cache, nw_box_union (priv->emphasised[emphasis], bounds));
  priv->emphasised[emphasis] = bounds;

  nw_emphases_set (priv->emphases, emphasis, tags, n_tags);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

NwTag
nw_scene_view_pick (NwSceneView *self, double x, double y)
{
  const NwScene *scene = nw_scene_view_get_scene (self);

  if (scene == NULL)
    return NW_NO_TAG;

  return nw_scene_hit_test (scene, nw_scene_view_to_scene (self, x, y),
                            HIT_TOLERANCE /
                                nw_camera_get_scale (&nw_scene_view_get_private (self)->camera));
}

void
nw_scene_view_set_pointer (NwSceneView *self, const NwPoint *pointer)
{
  NwSceneViewPrivate *priv = nw_scene_view_get_private (self);

  priv->has_pointer = pointer != NULL;
  if (pointer != NULL)
    priv->pointer = *pointer;
  nw_scene_view_update_hover (self);
}

gboolean
nw_scene_view_get_pointer (NwSceneView *self, NwPoint *pointer)
{
  NwSceneViewPrivate *priv = nw_scene_view_get_private (self);

  if (priv->has_pointer)
    *pointer = priv->pointer;

  return priv->has_pointer;
}
