# The menu bar, the guide, and what the desktop is told.

ui-menu-archive = Archive
ui-menu-go = Go
ui-menu-view = View
ui-menu-help = Help
ui-recent = Recent archives
ui-quit = Quit
ui-zoom-in = Zoom in
ui-zoom-out = Zoom out
ui-zoom-reset = Actual size
ui-guide = User guide
ui-guide-chapters = Chapters
ui-about = About Faldone
ui-about-version = Version
ui-about-licence = Licence
ui-close-sending = { $count ->
        [one] One submission is
       *[other] { $count } submissions are
    } still queued or being sent. Closing loses nothing, but sending stops until you open Faldone again.
ui-batch-running = Sending is under way
ui-batch-ended = Faldone has finished sending
ui-batch-calm = Nothing needs you. The outcomes are in Versamenti.
ui-batch-attention = { $count ->
        [one] One submission needs
       *[other] { $count } submissions need
    } you. Look at Panoramica.
ui-shortcut-zoom = Zooms in, zooms out, returns to actual size
    .keys = Ctrl++ Ctrl+− Ctrl+0
ui-shortcut-guide = Opens the guide
    .keys = F1
