import 'reflect-metadata';
import { type INestApplication, Module, type Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { onTestFinished } from 'vitest';

/** An application with these controllers, which is closed when the test ends. */
export async function createApp(...controllers: Type[]): Promise<INestApplication> {
  class AppModule {}
  Module({ controllers })(AppModule);
  const app = await NestFactory.create(AppModule, { logger: false });
  onTestFinished(() => app.close());
  return app;
}
