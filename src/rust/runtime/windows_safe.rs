use next_window_bytewise as next_window;
