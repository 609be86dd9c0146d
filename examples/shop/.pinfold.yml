# The example runs on the defaults. Settings would go here.
