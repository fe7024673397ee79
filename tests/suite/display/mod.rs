mod paint;
