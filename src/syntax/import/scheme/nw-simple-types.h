/* Simple types over trees and data, with unification. Types are numbers, and nothing recurses. */

#pragma once

#include "core/nw-event.h"

typedef struct _NwTypes NwTypes;

typedef struct
{
  guint order;
  guint arity;
  gboolean is_data;
} NwTypeShape;

NwTypes *nw_types_new (void);
void nw_types_free (NwTypes *self);

guint nw_types_add_unknown (NwTypes *self);
guint nw_types_add_function (NwTypes *self, guint argument, guint result);
guint nw_types_add_data (NwTypes *self);

/* The type that takes @arity trees and gives a tree. */
guint nw_types_get_constructor (NwTypes *self, guint arity);

/* Makes @type a function if it is unknown, and gives its two sides. FALSE if it is no function. */
gboolean nw_types_split (NwTypes *self, guint type, guint *argument, guint *result);

/* FALSE if they differ. A type that contains itself is not noticed here. */
gboolean nw_types_unify (NwTypes *self, guint a, guint b);

/* Takes what is still unknown for a tree, so nothing may be unified afterwards. FALSE if @type is
 * infinite. */
gboolean nw_types_measure (NwTypes *self, guint type, NwTypeShape *shape);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwTypes, nw_types_free)
