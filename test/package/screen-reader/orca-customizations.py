# Orca runs this file from its settings folder. It prints what Orca says, at once, which the
# buffered debug file does not. What Orca chooses to say about a control is left as it is.
import json
import logging

import pyatspi
from orca import logger, settings

# No synthesiser or braille display is needed.
settings.speechServerFactory = ""
settings.speechFactoryModules = []
settings.enableBraille = False
settings.enableSound = False

settings.enableKeyEcho = False
settings.sayAllOnLoad = False
settings.pageSummaryOnLoad = False

# Counts, such as "2 of 5", are off by default.
settings.enablePositionSpeaking = True

# Orca would take a stall of the machine for a hang of its own, and so would its calls to the browser.
settings.timeoutTime = 0
pyatspi.setTimeout(30000, 30000)


class Transcript(logging.Handler):
    def emit(self, record):
        words = record.getMessage().removeprefix("SPEECH OUTPUT: '").rpartition("'")[0]
        print("said", json.dumps(words), flush=True)


speech_log = logger.getLogger().newLog("speech")
speech_log.setLevel(logging.INFO)
speech_log.addHandler(Transcript())
