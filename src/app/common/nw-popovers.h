#pragma once

/* Works round a fault of GTK for every popover of the program, GTK's own menus and lists too.
 *
 * GTK keeps the surface of a closed popover, and may still make up a motion on it when the pointer
 * next enters its rectangle. The press that follows then goes to the popover, and is lost. */
void nw_popovers_release_when_closed (void);
