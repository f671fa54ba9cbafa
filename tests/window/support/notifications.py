"""A desktop's notification service on the tests' session bus. It prints what it is asked to show."""

from gi.repository import Gio, GLib

NAME = "org.freedesktop.Notifications"
ARGUMENTS = "".join(f'<arg type="{kind}"/>' for kind in ("s", "u", "s", "s", "s", "as", "a{sv}", "i"))
METHOD = f'<method name="Notify">{ARGUMENTS}<arg type="u" direction="out"/></method>'
NODE = Gio.DBusNodeInfo.new_for_xml(f'<node><interface name="{NAME}">{METHOD}</interface></node>')


def show(_bus, _sender, _path, _interface, _method, parameters, invocation):
    print(*parameters.unpack()[3:5], flush=True)
    invocation.return_value(GLib.Variant("(u)", (1,)))


bus = Gio.bus_get_sync(Gio.BusType.SESSION)
bus.register_object("/" + NAME.replace(".", "/"), NODE.interfaces[0], show)
Gio.bus_own_name_on_connection(bus, NAME, Gio.BusNameOwnerFlags.NONE, lambda *_: print("ready", flush=True))
GLib.MainLoop().run()
