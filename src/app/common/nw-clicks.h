#pragma once

/* Works round a fault of GTK on X11, in every window of the program.
 *
 * After a layout GTK makes up a motion, with the buttons as they are at that moment. If it is busy,
 * a quick click may be over by then although only its press has been handled. A motion without the
 * button cancels the gesture, and the click is lost. */
void nw_clicks_protect (void);
