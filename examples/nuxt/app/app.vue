<template>
  <nav><NuxtLink to="/news">News</NuxtLink> <NuxtLink to="/notes">Notes</NuxtLink></nav>
  <NuxtPage />
</template>
