"""Shows one Qt WebEngine view: `python3 qt-host.py 5|6`.

It takes a line of JSON for each key stroke or change of size, and answers each with a line.
All else goes by the DevTools protocol, whose key events hang Chromium 87.
"""
import json
import os
import sys
from importlib import import_module

core, gui, widgets, engine = (
    import_module(f"PyQt{sys.argv[1]}.{name}")
    for name in ("QtCore", "QtGui", "QtWidgets", "QtWebEngineWidgets")
)
Qt = core.Qt

# The keys whose names in Qt are not the DOM's, and the named keys that type something.
NAMES = {
    "ArrowLeft": "Left",
    "ArrowRight": "Right",
    "ArrowUp": "Up",
    "ArrowDown": "Down",
    "Enter": "Return",
    "BrowserBack": "Back",
}
TEXTS = {"Enter": "\r", "Tab": "\t"}


def key_event(type, key, modifiers, repeat):
    is_character = len(key) == 1
    code = ord(key.upper()) if is_character else getattr(Qt.Key, f"Key_{NAMES.get(key, key)}")
    flags = Qt.KeyboardModifier.NoModifier
    for name in modifiers:
        flags |= getattr(Qt.KeyboardModifier, f"{name}Modifier")
    kind = core.QEvent.Type.KeyPress if type == "down" else core.QEvent.Type.KeyRelease
    return gui.QKeyEvent(kind, code, flags, key if is_character else TEXTS.get(key, ""), repeat)


def obey():
    line = sys.stdin.readline()
    if not line:
        os._exit(0)
    order = json.loads(line)
    if "size" in order:
        view.resize(*order["size"])
    else:
        app.sendEvent(view.focusProxy(), key_event(**order))
    print("done", flush=True)


app = widgets.QApplication(["qt-host"])
view = engine.QWebEngineView()
# A profile without a name keeps nothing on the disk, as Qt 5's default one would.
pages = engine if sys.argv[1] == "5" else import_module("PyQt6.QtWebEngineCore")
profile = pages.QWebEngineProfile()
page = pages.QWebEnginePage(profile, view)
page.settings().setAttribute(pages.QWebEngineSettings.WebAttribute.FullScreenSupportEnabled, True)
page.fullScreenRequested.connect(lambda request: request.accept())
granted = pages.QWebEnginePage.PermissionPolicy.PermissionGrantedByUser
page.featurePermissionRequested.connect(
    lambda origin, feature: page.setFeaturePermission(origin, feature, granted)
)
view.setPage(page)
view.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
view.resize(800, 600)
view.setUrl(core.QUrl("about:blank"))
view.show()
orders = core.QSocketNotifier(sys.stdin.fileno(), core.QSocketNotifier.Type.Read)
orders.activated.connect(obey)
app.exec()
