"""Another program to drag files from, as a file manager would offer them."""

import sys
from pathlib import Path

import gi

gi.require_version("Gtk", "3.0")
gi.require_version("Gdk", "3.0")
from gi.repository import Gdk, Gtk

uris = [Path(path).as_uri() for path in sys.argv[1:]]

source = Gtk.EventBox()
source.add(Gtk.Label(label="files"))
source.drag_source_set(Gdk.ModifierType.BUTTON1_MASK, [], Gdk.DragAction.COPY)
source.drag_source_add_uri_targets()
source.connect("drag-data-get", lambda _source, _context, data, *_: data.set_uris(uris))
source.connect("drag-begin", lambda *_: print("dragging", flush=True))

# A popup is placed exactly where asked: in the corner that the window under test leaves free.
window = Gtk.Window(type=Gtk.WindowType.POPUP)
window.set_default_size(80, 80)
window.move(0, 0)
window.add(source)
window.connect("map-event", lambda *_: print("ready", flush=True))
window.show_all()
Gtk.main()
