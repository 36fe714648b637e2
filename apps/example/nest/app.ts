// A NestJS app. Nest needs legacy decorators, so this folder has a tsconfig.json of its own.
import 'reflect-metadata';
import {
  Body,
  Controller,
  Get,
  type INestApplication,
  Module,
  NotFoundException,
  Param,
  Post,
  Put,
  Query,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { field, model, t } from '@objmap/core';
import { MarshalWith, ObjmapInterceptor, ObjmapPipe } from '@objmap/nest';
import { createOpenApiDocument } from '@objmap/nest/swagger';

@model({ rename: 'snake_case' })
class Member {
  @field(t.int, { skip: 'unmarshal' }) id = 0;
  // The types of these two come from reflect-metadata.
  @field() fullName!: string;
  @field() joinedAt!: Date;
  @field(String, { skip: 'marshal' }) password!: string;

  @field(t.int)
  get joinYear(): number {
    return this.joinedAt.getUTCFullYear();
  }
}

@Controller('members')
class Members {
  private members: Member[] = [];

  @Post()
  add(@Body() member: Member): Member {
    member.id = this.members.push(member);
    return member;
  }

  // The compiler records no type for the items of a list, so these two routes name it.
  @Put()
  @MarshalWith({ type: t.array(Member) })
  replace(@Body(new ObjmapPipe({ type: t.array(Member) })) members: Member[]): Member[] {
    this.members = [];
    return members.map((member) => this.add(member));
  }

  @Get()
  @MarshalWith({ type: t.array(Member) })
  list(@Query('limit') limit?: number): Member[] {
    return this.members.slice(0, limit);
  }

  @Get(':id')
  find(@Param('id') id: number): Member {
    const member = this.members.find((each) => each.id === id);
    if (!member) throw new NotFoundException();
    return member;
  }
}

@Module({ controllers: [Members] })
class AppModule {}

/** The app, not yet listening. It shows its OpenAPI document at /docs. */
export async function createApp(): Promise<INestApplication> {
  const app = await NestFactory.create(AppModule, { logger: ['error'] });
  app.useGlobalPipes(new ObjmapPipe()).useGlobalInterceptors(new ObjmapInterceptor());
  SwaggerModule.setup('docs', app, createOpenApiDocument(app, new DocumentBuilder().setTitle('Members').build()));
  return app;
}
