"""Saves a PNG of one X window. WebKitWebDriver's own screenshots hang without compositing."""

import sys

import gi

gi.require_version("Gdk", "3.0")
gi.require_version("GdkX11", "3.0")
from gi.repository import Gdk, GdkX11

window_id, path = sys.argv[1:]
window = GdkX11.X11Window.foreign_new_for_display(Gdk.Display.get_default(), int(window_id))
_, left, top = window.get_origin()
screen = Gdk.get_default_root_window()
picture = Gdk.pixbuf_get_from_window(screen, left, top, window.get_width(), window.get_height())
picture.savev(path, "png", [], [])
