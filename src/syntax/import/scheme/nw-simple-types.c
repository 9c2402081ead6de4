#include "syntax/import/scheme/nw-simple-types.h"

typedef enum
{
  KIND_UNKNOWN,
  KIND_TREE,
  KIND_DATA,
  KIND_FUNCTION,
} Kind;

typedef enum
{
  VISIT_NOT_YET,
  VISIT_BEGUN, /* and never ended, if the type is infinite */
  VISIT_ENDED,
} Visit;

typedef struct
{
  Kind kind;
  guint equal; /* a type that this one was unified with, or itself */
  guint argument;
  guint result;
  Visit visit;
  NwTypeShape shape;
} Type;

struct _NwTypes
{
  GArray *types;
  GArray *constructors; /* by arity */
  GArray *pending;
};

static Type *
get_type (const NwTypes *self, guint type)
{
  return &g_array_index (self->types, Type, type);
}

static guint
add_type (NwTypes *self, Kind kind, guint argument, guint result)
{
  const Type type = { kind, self->types->len, argument, result };

  g_array_append_val (self->types, type);
  return type.equal;
}

static void
push (GArray *stack, guint type)
{
  g_array_append_val (stack, type);
}

static guint
pop (GArray *stack)
{
  const guint type = g_array_index (stack, guint, stack->len - 1);

  g_array_set_size (stack, stack->len - 1);
  return type;
}

NwTypes *
nw_types_new (void)
{
  NwTypes *self = g_new (NwTypes, 1);

  self->types = g_array_new (FALSE, FALSE, sizeof (Type));
  self->constructors = g_array_new (FALSE, FALSE, sizeof (guint));
  self->pending = g_array_new (FALSE, FALSE, sizeof (guint));
  push (self->constructors, add_type (self, KIND_TREE, NW_NONE, NW_NONE));

  return self;
}

void
nw_types_free (NwTypes *self)
{
  g_array_unref (self->types);
  g_array_unref (self->constructors);
  g_array_unref (self->pending);
  g_free (self);
}

guint
nw_types_add_unknown (NwTypes *self)
{
  return add_type (self, KIND_UNKNOWN, NW_NONE, NW_NONE);
}

guint
nw_types_add_data (NwTypes *self)
{
  return add_type (self, KIND_DATA, NW_NONE, NW_NONE);
}

guint
nw_types_add_function (NwTypes *self, guint argument, guint result)
{
  return add_type (self, KIND_FUNCTION, argument, result);
}

guint
nw_types_get_constructor (NwTypes *self, guint arity)
{
  GArray *known = self->constructors;

  while (known->len <= arity)
    push (known, nw_types_add_function (self, g_array_index (known, guint, 0),
                                        g_array_index (known, guint, known->len - 1)));

  return g_array_index (known, guint, arity);
}

/* The one type that stands for all that were unified with @type. */
static guint
resolve (NwTypes *self, guint type)
{
  while (get_type (self, type)->equal != type)
    {
      Type *entry = get_type (self, type);

      entry->equal = get_type (self, entry->equal)->equal;
      type = entry->equal;
    }

  return type;
}

gboolean
nw_types_split (NwTypes *self, guint type, guint *argument, guint *result)
{
  type = resolve (self, type);
  if (get_type (self, type)->kind == KIND_UNKNOWN)
    {
      const guint left = nw_types_add_unknown (self);
      const guint right = nw_types_add_unknown (self);

      *get_type (self, type) = (Type){ KIND_FUNCTION, type, left, right };
    }

  *argument = get_type (self, type)->argument;
  *result = get_type (self, type)->result;
  return get_type (self, type)->kind == KIND_FUNCTION;
}

gboolean
nw_types_unify (NwTypes *self, guint a, guint b)
{
  g_array_set_size (self->pending, 0);
  push (self->pending, a);
  push (self->pending, b);

  while (self->pending->len > 0)
    {
      Type *left = get_type (self, resolve (self, pop (self->pending)));
      Type *right = get_type (self, resolve (self, pop (self->pending)));

      if (left == right || left->kind == KIND_UNKNOWN ||
          (left->kind == KIND_DATA && right->kind == KIND_DATA))
        left->equal = right->equal;
      else if (right->kind == KIND_UNKNOWN)
        right->equal = left->equal;
      else if (left->kind != right->kind)
        return FALSE;

      else
        {
          /* Joining the two before their parts makes this end even on infinite types. */
          left->equal = right->equal;
          push (self->pending, left->argument);
          push (self->pending, right->argument);
          push (self->pending, left->result);
          push (self->pending, right->result);
        }
    }

  return TRUE;
}

gboolean
nw_types_measure (NwTypes *self, guint type, NwTypeShape *shape)
{
  g_array_set_size (self->pending, 0);
  push (self->pending, resolve (self, type));

  while (self->pending->len > 0)
    {
      Type *next = get_type (self, pop (self->pending));
      const Type *argument;
      const Type *result;
      const Type *open;

      if (next->kind != KIND_FUNCTION)
        {
          next->shape.is_data = next->kind == KIND_DATA;
          next->visit = VISIT_ENDED;
          continue;
        }

      argument = get_type (self, resolve (self, next->argument));
      result = get_type (self, resolve (self, next->result));
      open = argument->visit != VISIT_ENDED ? argument : result;
      next->visit = VISIT_BEGUN;

      if (open->visit == VISIT_BEGUN)
        return FALSE;

      if (open->visit == VISIT_NOT_YET)
        {
          push (self->pending, next->equal);
          push (self->pending, open->equal);
        }
      else
        {
          next->shape.order = MAX (argument->shape.order + 1, result->shape.order);
          next->shape.arity = result->shape.arity + 1;
          next->visit = VISIT_ENDED;
        }
    }

  *shape = get_type (self, resolve (self, type))->shape;
  return TRUE;
}
