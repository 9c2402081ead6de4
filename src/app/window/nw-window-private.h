/* What the files of the window share. */

#pragma once

#include "app/outline/nw-outline.h"
#include "app/window/nw-banner.h"
#include "app/window/nw-dock.h"
#include "app/window/nw-editor-area.h"
#include "app/window/nw-window.h"
#include "model/nw-draft.h"
#include "model/nw-trace-link.h"

/* @file is NULL if the user chose none. */
typedef void (*NwFileChosen) (NwWindow *self, GFile *file);

struct _NwWindow
{
  AdwApplicationWindow parent_instance;

  NwDocument *document;
  NwDocumentFile *file;
  NwDraft *draft;
  NwCheckRunner *runner;
  NwSelection *selection;
  NwTrace *trace;
  NwTraceLink *trace_link;

  gboolean has_document;
  gboolean is_run_useful;
  gboolean is_asking_to_close;
  gboolean closes_after_save;
  gboolean is_closed; /* work in the background may keep the object for longer */
  GtkFileChooserNative *chooser;
  NwFileChosen on_file_chosen;

  NwOutline *outline;
  NwEditorArea *editor_area;
  GtkWidget *trace_panel;
  GtkWidget *presentation; /* NULL unless it has taken the place of all else */

  GtkStack *modes;
  GtkWidget *adaptive_bin;
  AdwWindowTitle *title;
  AdwSplitButton *open_button;
  GtkWidget *start_tools;
  GtkWidget *end_tools;
  GtkStackSwitcher *switcher;
  GtkStack *run_buttons;
  AdwButtonContent *run_content;
  AdwButtonContent *cancel_content;
  AdwToastOverlay *toasts;
  NwBanner *banner;
  GtkStack *pages;
  NwDock *outline_dock;
  NwDock *side_dock;
  NwDock *run_dock;
  GtkWidget *side_switcher;
  GtkStack *side_pages;
};

/* nw-window.c */

/* This window if it has no document yet, or else a new one. */
NwWindow *nw_window_obtain_vacant (NwWindow *self);

/* Leaves the welcome page, once the document has its text. */
void nw_window_show_document (NwWindow *self);

/* Closes without a question, and drops what was not saved. */
void nw_window_close_now (NwWindow *self);

void nw_window_show_toast (NwWindow *self, const char *text);

/* nw-window-status.c: the title, the banner about the file, and warnings */

char *nw_window_dup_document_name (NwWindow *self);
void nw_window_update_title (NwWindow *self);
void nw_window_update_banner (NwWindow *self);

/* Says so if checks are running on other text than an editor shows. */
void nw_window_warn_of_unfinished (NwWindow *self);

/* nw-window-panels.c */

void nw_window_create_panels (NwWindow *self);

/* Fits the panels and the header bar to the window's width. */
void nw_window_adapt (NwWindow *self);

void nw_window_toggle_presentation (NwWindow *self);

/* Takes the centre back from an enlarged run panel. */
void nw_window_show_centre (NwWindow *self);

/* nw-window-actions.c */

void nw_window_add_actions (NwWindow *self);
void nw_window_update_actions (NwWindow *self);

/* nw-window-open.c */

void nw_window_choose_and_open (NwWindow *self);
void nw_window_reload (NwWindow *self);

/* The folder of the document's file, or NULL. */
GFile *nw_window_dup_folder (NwWindow *self);

/* Shows @chooser in the document's folder, and takes ownership of it. */
void nw_window_run_chooser (NwWindow *self, GtkFileChooserNative *chooser, NwFileChosen callback);

/* nw-window-save.c */

void nw_window_save (NwWindow *self);
void nw_window_save_as (NwWindow *self);
void nw_window_ask_before_closing (NwWindow *self);
