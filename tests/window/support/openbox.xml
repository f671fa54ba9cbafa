<?xml version="1.0" encoding="UTF-8"?>
<!-- No frames, so that a point in the page is the same point in the window. -->
<openbox_config xmlns="http://openbox.org/3.4/rc">
  <keyboard>
    <keybind key="A-F4"><action name="Close" /></keybind>
  </keyboard>
  <applications>
    <application class="*"><decor>no</decor></application>
  </applications>
</openbox_config>
